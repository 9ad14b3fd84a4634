package org.stillair.launch.report;

import java.nio.file.Path;

/** The folder of a run or a study, and what every kind of page takes from it. */
record Folder(Path path, Results results, SolvedCase solved, Overlay overlay) {
    String name() {
        return String.valueOf(path.toAbsolutePath().normalize().getFileName());
    }
}
