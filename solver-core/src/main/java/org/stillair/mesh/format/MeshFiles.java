package org.stillair.mesh.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.stillair.input.InputException;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshFile;
import org.stillair.mesh.Remarks;

/** Reads a mesh file in any format that we know. Every fault is an {@link InputException} that names its cause. */
public final class MeshFiles {
    private static final String GZIP = ".gz";

    private MeshFiles() {}

    /** The mesh in a file, checked as {@link MeshBuilder#build} does. */
    public static Mesh read(Path file) {
        return load(file, Optional.empty()).mesh();
    }

    /**
     * The mesh in a file, and all else that the file says.
     *
     * @param map its neutral map file or mapbc file, if that is not the one of the same name beside it
     */
    public static MeshFile load(Path file, Optional<Path> map) {
        MeshFormat format = formatOf(file).orElseThrow(() -> unknownFormat(file));
        if (map.isPresent() && format.mapExtension().isEmpty()) {
            throw new InputException(file.toString(), "only a Plot3D or ugrid mesh takes a map file");
        }
        Remarks remarks = new Remarks();
        return remarks.on(format.read(file, map.isPresent() ? map : mapBeside(file), remarks));
    }

    /** Whether the file is named as a mesh is. */
    public static boolean isMesh(Path file) {
        return formatOf(file).isPresent();
    }

    /** The map file that goes with a grid: the one of the same name in the same folder. */
    public static Optional<Path> mapBeside(Path file) {
        String extension = formatOf(file).map(MeshFormat::mapExtension).orElse("");
        if (extension.isEmpty()) {
            return Optional.empty();
        }
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.l?[br][48]l?)?\\.\\w+(\\.gz)?$", "");
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT), extension + GZIP)
                .map(ending -> file.resolveSibling(stem + "." + ending))
                .filter(Files::exists)
                .findFirst();
    }

    /** Whether the file's format can say what its boundaries are. */
    public static boolean statesRoles(Path file) {
        return formatOf(file).filter(MeshFormat::statesRoles).isPresent();
    }

    private static Optional<MeshFormat> formatOf(Path file) {
        for (MeshFormat format : MeshFormat.values()) {
            if (format.extensions().contains(extensionOf(file))) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    private static String extensionOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String plain = name.endsWith(GZIP) ? name.substring(0, name.length() - GZIP.length()) : name;
        return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
    }

    private static InputException unknownFormat(Path file) {
        if (!Files.exists(file)) {
            return new InputException(file.toString(), "no such file");
        }
        List<String> known = new ArrayList<>();
        for (MeshFormat format : MeshFormat.values()) {
            if (!format.mapExtension().isEmpty() && format.mapExtension().equals(extensionOf(file))) {
                return new InputException(
                        file.toString(),
                        "this file only describes the boundaries of a grid, and holds no nodes; name the grid (."
                                + format.extensions().get(0) + "), and keep this file beside it under the same name");
            }
            known.addAll(format.extensions());
        }
        return new InputException(
                file.toString(),
                "unknown mesh format: the name must end in ." + String.join(", .", known)
                        + ", with .gz added if it is gzipped");
    }
}
