package org.stillair.launch.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.stillair.input.InputException;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.launch.casefile.MeshSource;
import org.stillair.launch.option.CaseOrMesh;
import org.stillair.launch.output.AtomicFile;
import org.stillair.launch.output.VtuFile;
import org.stillair.launch.terminal.Printer;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.format.su2.Su2Writer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code stillair mesh}. */
@Command(name = "mesh", description = "Write a case's mesh, or convert a mesh file.", sortOptions = false)
final class MeshCommand implements Runnable {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The file to write: .su2, .su2.gz, or .vtu for ParaView.")
    Path out = Path.of("");

    @Mixin
    CaseOrMesh input = new CaseOrMesh();

    @Override
    public void run() {
        String name = out.toString().toLowerCase(Locale.ROOT);
        if (!name.matches(".*\\.(su2|su2\\.gz|vtu)")) {
            throw new InputException("--out " + out, "the name must end in .su2, .su2.gz or .vtu");
        }
        Optional<MeshSource> ofCase = input.readCase().map(CaseFile::meshSource);
        try {
            refuseToOverwrite(ofCase.map(MeshSource::files).orElse(List.of(input.file())));
            CaseMesh source = ofCase.map(it -> it.loader().get()).orElseGet(() -> CaseMesh.read(input.file()));
            if (source.cut().isPresent() && !name.endsWith(".vtu")) {
                throw new InputException(
                        "--out " + out, "SU2's format has no place for cut cells; end the name in .vtu");
            }
            Files.createDirectories(out.toAbsolutePath().resolveSibling(""));
            write(source.mesh(), name);
            describe(source, !name.endsWith(".vtu"));
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("--out " + out, "the mesh cannot be written here (" + e.getMessage() + ")");
        }
    }

    private void refuseToOverwrite(List<Path> sources) throws IOException {
        for (Path source : sources) {
            if (Files.exists(out) && Files.exists(source) && Files.isSameFile(source, out)) {
                throw new InputException("--out " + out, "this is the file that the mesh is read from");
            }
        }
    }

    private void write(Mesh mesh, String name) {
        if (name.endsWith(".vtu")) {
            VtuFile.write(out, mesh.points(), mesh.cells(), List.of());
        } else if (name.endsWith(".gz")) {
            AtomicFile.write(out, stream -> {
                GZIPOutputStream packed = new GZIPOutputStream(stream, 1 << 16);
                Su2Writer.write(mesh, packed);
                packed.finish();
            });
        } else {
            AtomicFile.write(out, stream -> Su2Writer.write(mesh, stream));
        }
    }

    private void describe(CaseMesh source, boolean forSolving) {
        Mesh mesh = source.mesh();
        Printer print = new Printer(System.out);
        String size = source.cut()
                .map(tiles ->
                        Printer.size(mesh.dimension(), tiles.cells().volumes().count(), 0))
                .orElseGet(() -> Printer.size(
                        mesh.dimension(), mesh.nodeCount(), mesh.cells().count()));
        print.line("Wrote    %s: %s", out, size);
        source.notes().forEach(note -> print.line("Note     %s", note));
        if (forSolving && !source.kinds().isEmpty()) {
            print.line("Next     SU2's format cannot say what the boundaries are, so a case on this file needs:");
            print.line("[boundaries]");
            source.statedEntries().forEach(entry -> print.line("%s", entry));
        }
    }
}
