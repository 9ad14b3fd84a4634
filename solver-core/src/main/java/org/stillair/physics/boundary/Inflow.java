package org.stillair.physics.boundary;

import static org.stillair.physics.Gas.GAMMA;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Gas;
import org.stillair.physics.Point;
import org.stillair.setup.BoundaryKind;

/**
 * A reservoir, expanded isentropically along the free stream's direction: to the flow's own speed, up to that of sound,
 * or to the free stream's Mach number if that is supersonic.
 */
final class Inflow implements OpenBoundary.Outside {
    private final BoundaryKind.Inflow reservoir;
    private final Gas gas;
    private final FarField freeStream;

    private final double fastest;

    Inflow(BoundaryKind.Inflow reservoir, Gas gas, FreeStream stream) {
        this.reservoir = reservoir;
        this.gas = gas;
        this.freeStream = new FarField(stream);

        double mach = Math.max(1, gas.mach());
        double temperature = reservoir.totalTemperature() / (1 + 0.5 * (GAMMA - 1) * mach * mach);
        fastest = mach / gas.mach() * Math.sqrt(temperature);
    }

    @Override
    public void fill(FaceShapes shapes, FaceBatch batch, int f) {
        double along = freeStream.speedAlong(batch.left, f);
        double speed = gas.mach() >= 1 ? fastest : Math.min(Math.max(along, -fastest), fastest);
        // The pressure is found from its logarithm, since at low Mach numbers it is a small difference.
        double cooling = 0.5 * speed * speed / (gas.specificHeat() * reservoir.totalTemperature());
        double excess = Math.expm1(Math.log(reservoir.totalPressure()) + GAMMA / (GAMMA - 1) * Math.log1p(-cooling));
        freeStream.fillAt(speed, shapes, batch, f);
        batch.right[Point.PRESSURE][f] = excess * gas.ambientPressure();
        batch.right[Point.DENSITY][f] = (1 + excess) / (reservoir.totalTemperature() * (1 - cooling));
    }
}
