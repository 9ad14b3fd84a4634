package org.stillair.launch.share;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.launch.output.Timeline;
import org.stillair.parallel.mpj.World;

/** A mesh that rank 0 has read or generated, and holds until it has been dealt out. */
public final class WholeMesh implements Geometry {
    private final Case solved;
    private final Outline outline;
    private @Nullable CaseMesh mesh;

    public WholeMesh(CaseMesh source, Case solved) {
        this.solved = solved;
        outline = Outline.of(source, Outline.walls(source.mesh(), solved));
        mesh = source;
    }

    @Override
    public Outline outline() {
        return outline;
    }

    @Override
    public OptionalInt ranks() {
        return OptionalInt.empty();
    }

    @Override
    public Deal deal(World world, boolean cold, Timeline watch) {
        CaseMesh whole = Objects.requireNonNull(mesh, "a mesh can be dealt out only once");
        mesh = null;

        Dealer dealer = new Dealer(whole, solved, world.size(), cold, Optional.of(world), watch);
        for (int rank = 1; rank < world.size(); rank++) {
            dealer.shareOf(rank).send(world, rank);
        }
        return new Deal(dealer.shareOf(0), dealer.guess());
    }
}
