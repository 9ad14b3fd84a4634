package org.stillair.mesh.format.plot3d;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stillair.input.TextFiles;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Remarks;
import org.stillair.mesh.blocks.Block;
import org.stillair.mesh.blocks.BlockCells;
import org.stillair.mesh.blocks.Patchwork;

/** Reads a Plot3D grid. Without a map file, each side of each block is a boundary as far as it meets no other. */
public final class Plot3dReader {
    private Plot3dReader() {}

    public static Mesh read(Path file, Optional<Path> map, Remarks remarks) {
        List<Block> blocks = TextFiles.isText(file) ? FormattedGrid.read(file) : UnformattedGrid.read(file);
        Patchwork mesh =
                new Patchwork(file.toString(), Math.max(2, blocks.get(0).axes().length));
        List<BlockCells> parts = new ArrayList<>();
        for (Block block : blocks) {
            parts.add(new BlockCells(mesh, "block" + (parts.size() + 1), block));
        }
        map.ifPresent(path -> NeutralMap.apply(path, blocks, parts, remarks));
        parts.forEach(BlockCells::addOpenFaces);
        return mesh.stitch(map.isPresent() ? Patchwork.Joins.COMPLETE : Patchwork.Joins.GUESSED, remarks)
                .build();
    }
}
