package org.stillair.launch.terminal;

import java.io.PrintStream;
import java.util.Locale;
import org.stillair.launch.casefile.Choices;
import org.stillair.mesh.Mesh;
import org.stillair.setup.Flow;

/** Lines of text that look the same in every locale, and the lines that all reports share. */
public final class Printer {
    private final PrintStream out;

    public Printer(PrintStream out) {
        this.out = out;
    }

    /** A user's text goes in the values, never in the format. Control characters in it do not reach the terminal. */
    @SuppressWarnings("AnnotateFormatMethod")
    public void line(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values).replaceAll("\\p{Cntrl}", "?"));
    }

    public void blank() {
        out.println();
    }

    void mesh(Object source, Mesh mesh) {
        mesh(source, mesh.dimension(), mesh.nodeCount(), mesh.cells().count());
    }

    void mesh(Object source, int dimension, int nodes, int cells) {
        line("Mesh     %s: %dD, %,d nodes, %,d cells", source, dimension, nodes, cells);
    }

    void flow(Flow flow) {
        String wall = flow.wall().modelled() ? ", " + Choices.word(flow.wall().model()) + " wall model" : "";
        String model = flow.turbulent() ? " (" + Choices.word(flow.turbulence()) + wall + ")" : "";
        String attitude = flow.lift().isPresent() ? "lift " + flow.lift().getAsDouble() : "alpha " + flow.alpha();
        String reynolds =
                flow.viscous() ? String.format(Locale.ROOT, ", Reynolds %.4g per mesh unit", flow.unitReynolds()) : "";
        String medium = flow.incompressible() ? "incompressible" : "Mach " + flow.mach();
        line("Flow     %s%s, %s, %s%s", Choices.word(flow.equations()), model, medium, attitude, reynolds);
    }
}
