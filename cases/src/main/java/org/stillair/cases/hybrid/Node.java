package org.stillair.cases.hybrid;

import org.stillair.cases.Draft;
import org.stillair.mesh.Vector3;

/** A node of a {@link Draft}. */
record Node(int id, Vector3 at) {
    static Node in(Draft draft, Vector3 at) {
        return new Node(draft.addNode(at), at);
    }
}
