package org.stillair.launch.checkpoint;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * Tells whether a state belongs to a mesh. A state lives on nodes, so only their order and places count: renaming a
 * boundary, or saving the mesh again with its cells in another order, keeps the fingerprint.
 *
 * @param checksum the CRC-32C of the coordinates, as big-endian doubles
 */
public record MeshFingerprint(int nodes, int checksum) {

    /** That of the points that a state lives on: nodes, or the centroids of cut cells. */
    public static MeshFingerprint of(double[] points) {
        CRC32C crc = new CRC32C();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES);
        for (double coordinate : points) {
            // Adding zero turns -0.0 into 0.0.
            crc.update(bytes.putDouble(0, coordinate + 0.0).array());
        }
        return new MeshFingerprint(points.length / 3, (int) crc.getValue());
    }
}
