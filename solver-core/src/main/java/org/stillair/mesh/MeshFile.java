package org.stillair.mesh;

import java.util.List;
import java.util.Map;

/**
 * A mesh, with all else that its file says.
 *
 * @param roles what its boundaries are, by name, as far as the file states it
 * @param notes what was mended or left out, for the user to know
 * @param guessedJoins where faces were joined although the file does not say that they are no thin wall
 */
public record MeshFile(Mesh mesh, Map<String, BoundaryRole> roles, List<String> notes, List<String> guessedJoins) {}
