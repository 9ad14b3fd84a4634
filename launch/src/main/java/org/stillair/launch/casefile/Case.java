package org.stillair.launch.casefile;

import java.util.List;
import org.stillair.setup.FlowCase;
import org.stillair.steady.SolverSettings;

/**
 * A case that has been checked against its mesh.
 *
 * @param toml the case file that says all of this, with every default filled in
 * @param notes what the user should know of how the case and its mesh were read
 */
public record Case(FlowCase flowCase, SolverSettings settings, String toml, List<String> notes) {
    /** What each of the mesh's boundaries is, in the case file's words. */
    public List<String> boundaryTypes() {
        return flowCase.boundaries().stream().map(BoundaryEntry::typeOf).toList();
    }
}
