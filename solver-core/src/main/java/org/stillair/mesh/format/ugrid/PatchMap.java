package org.stillair.mesh.format.ugrid;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.stillair.input.InputException;
import org.stillair.input.LineScanner;
import org.stillair.mesh.BoundaryRole;
import org.stillair.mesh.Remarks;

/**
 * The names and roles of a grid's patches, from a mapbc file: a count, and then rows of a patch, one of FUN3D's codes
 * and a family. The patches of one family and role make one boundary.
 */
final class PatchMap {
    private final Optional<Path> file;
    private final Map<Integer, String> names = new HashMap<>();
    private final Map<String, Optional<BoundaryRole>> families = new HashMap<>();

    PatchMap(Optional<Path> file, Remarks remarks) {
        this.file = file;
        file.ifPresent(path -> {
            try (LineScanner in = new LineScanner(path)) {
                read(in, remarks);
            }
        });
    }

    String nameOf(int patch) {
        return names.computeIfAbsent(patch, unlisted -> {
            if (file.isPresent()) {
                throw new InputException(
                        file.get().toString(), "the grid has a patch " + patch + ", which this file leaves out");
            }
            return "patch-" + patch;
        });
    }

    private void read(LineScanner in, Remarks remarks) {
        do {
            if (!in.nextLine()) {
                throw in.error("the file ends before the number of patches");
            }
        } while (!in.atNumber());
        int count = in.nextInt("the number of patches");
        if (in.atNumber()) {
            throw in.error("expected the number of patches alone, as in FUN3D's mapbc; USM3D's form has other codes");
        }
        for (int row = 0; row < count; row++) {
            if (!in.nextLine()) {
                throw in.error("the file is truncated: it promises " + count + " patches, but ends after " + row);
            }
            readPatch(in, remarks);
        }
    }

    private void readPatch(LineScanner in, Remarks remarks) {
        int patch = in.nextInt("a patch's number");
        Optional<BoundaryRole> role = roleOf(in.nextSignedInt("a boundary condition's code"));
        // A name may hold single spaces; wider gaps lead to further columns.
        String family = in.hasWord() ? in.rest().split("\\s\\s|\t|\\s[#%!]", 2)[0] : "patch-" + patch;
        family = family.replaceFirst("^([\"'])(.+)\\1$", "$2");
        String name = families.computeIfAbsent(family, first -> role).equals(role) ? family : family + "-" + patch;
        if (names.put(patch, name) != null) {
            throw in.error("patch " + patch + " is listed a second time");
        }
        remarks.state(name, role);
    }

    private static Optional<BoundaryRole> roleOf(int code) {
        return Optional.ofNullable(
                switch (code) {
                    case 3000 -> BoundaryRole.INVISCID_WALL;
                    case 4000, 4110 -> BoundaryRole.WALL;
                    case 5000, 5025, 5050 -> BoundaryRole.FARFIELD;
                    case 5026, 5051, 7012 -> BoundaryRole.OUTFLOW;
                    case 6021, 6022, 6023, 6661, 6662, 6663 -> BoundaryRole.SYMMETRY;
                    case 7011 -> BoundaryRole.INFLOW;
                    default -> null;
                });
    }
}
