package org.stillair.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Collects what a file says beside the geometry, and what its reader has to tell the user. */
public final class Remarks {
    private final Map<String, BoundaryRole> roles = new HashMap<>();
    private final Set<String> disputed = new HashSet<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> guessedJoins = new ArrayList<>();

    /** States the role of a boundary, or of a part of it. If its parts differ, the case will have to say. */
    public void state(String boundary, Optional<BoundaryRole> role) {
        if (role.isEmpty() || roles.computeIfAbsent(boundary, name -> role.get()) != role.get()) {
            disputed.add(boundary);
        }
    }

    void note(String note) {
        notes.add(note);
    }

    public void guessedJoin(String where) {
        guessedJoins.add(where);
    }

    /** These remarks, for the boundaries that the finished mesh has. */
    public MeshFile on(Mesh mesh) {
        Map<String, BoundaryRole> stated = new LinkedHashMap<>();
        for (Mesh.Boundary boundary : mesh.boundaries()) {
            BoundaryRole role = roles.get(boundary.name());
            if (role != null && !disputed.contains(boundary.name())) {
                stated.put(boundary.name(), role);
            }
        }
        return new MeshFile(mesh, stated, List.copyOf(notes), List.copyOf(guessedJoins));
    }
}
