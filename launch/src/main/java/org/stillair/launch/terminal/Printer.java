package org.stillair.launch.terminal;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.stillair.launch.casefile.Choices;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Reference;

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
        line(
                "Mesh     %s: %s",
                source, size(mesh.dimension(), mesh.nodeCount(), mesh.cells().count()));
    }

    /** The size of a mesh in words. Cut cells have no {@code cells} between them, being the volumes themselves. */
    public static String size(int dimension, int volumes, int cells) {
        return cells == 0
                ? String.format(Locale.ROOT, "%dD, %,d cut cells", dimension, volumes)
                : String.format(Locale.ROOT, "%dD, %,d nodes, %,d cells", dimension, volumes, cells);
    }

    /** Zero for a number that rounds to it at so many decimals, where it would otherwise show its sign. */
    public static double tidy(double value, int decimals) {
        return Math.abs(value) < 0.5 * Math.pow(10, -decimals) ? 0 : value;
    }

    /** The free stream's speed and direction, in words. */
    public static String stream(Flow flow) {
        String attitude = flow.lift().isPresent() ? "lift " + flow.lift().getAsDouble() : "alpha " + flow.alpha();
        return (flow.incompressible() ? "incompressible" : "Mach " + flow.mach()) + ", " + attitude;
    }

    /** The equations, the {@link #stream} or what a study makes of it, and what the coefficients are measured by. */
    void flow(FlowCase flowCase, String stream, int dimension) {
        Flow flow = flowCase.flow();
        String wall = flow.wall().modelled() ? ", " + Choices.word(flow.wall().model()) + " wall model" : "";
        String model = flow.turbulent() ? " (" + Choices.word(flow.turbulence()) + wall + ")" : "";
        String reynolds =
                flow.viscous() ? String.format(Locale.ROOT, ", Reynolds %.4g per mesh unit", flow.unitReynolds()) : "";
        line("Flow     %s%s, %s%s", Choices.word(flow.equations()), model, stream, reynolds);
        Reference reference = flowCase.reference();
        line(
                "Scales   area %s, length %s, moments about %s, lift along %s",
                reference.area(),
                reference.length(),
                Vector3.at(reference.momentCenter(), 0).format(dimension),
                Choices.word(reference.up()));
    }

    /** The table of a mesh's boundaries. A kind that is not known is empty. */
    void boundaries(List<String> names, IntUnaryOperator faces, List<String> kinds) {
        line("%-24s %12s", "Boundaries", "faces");
        for (int index = 0; index < names.size(); index++) {
            String kind = kinds.get(index).isEmpty() ? "" : "  " + kinds.get(index);
            line("  %-22s %,12d%s", names.get(index), faces.applyAsInt(index), kind);
        }
    }
}
