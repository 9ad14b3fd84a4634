package org.stillair.physics.wall;

import static org.stillair.physics.turbulence.SaClosure.KAPPA;

/** The {@link LawOfTheWall}, with the friction velocity that gives it the forcing point's speed. */
final class AnalyticWall implements WallFunction {
    private double viscosity;

    /** The friction velocity, with the sign of the speed. */
    private double friction;

    /** The number of wall units in a unit of length. */
    private double wallUnits;

    @Override
    public void fit(ForcingPoint point) {
        viscosity = point.viscosity;
        double nu = viscosity / point.density;
        wallUnits = LawOfTheWall.height(Math.abs(point.speed) * point.height / nu) / point.height;
        friction = Math.copySign(wallUnits * nu, point.speed);
    }

    @Override
    public double stress() {
        return viscosity * friction * wallUnits;
    }

    @Override
    public double speed(double height) {
        return friction * LawOfTheWall.speed(yPlus(height));
    }

    @Override
    public double shear(double height) {
        return friction * wallUnits * LawOfTheWall.shear(yPlus(height));
    }

    @Override
    public double nuTilde(double height) {
        return KAPPA * Math.abs(friction) * height;
    }

    @Override
    public Fidelity fidelity() {
        return Fidelity.ANALYTIC;
    }

    double yPlus(double height) {
        return wallUnits * height;
    }
}
