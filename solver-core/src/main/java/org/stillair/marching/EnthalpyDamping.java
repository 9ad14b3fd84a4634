package org.stillair.marching;

/** Follows each step with Jameson's (1982) enthalpy damping, which vanishes in a steady flow of uniform total enthalpy. */
record EnthalpyDamping(Level level, Smoother smoother, double share) implements Smoother {
    @Override
    public void refresh(double cfl) {
        smoother.refresh(cfl);
    }

    @Override
    public void step() {
        smoother.step();
        level.problem().dampEnthalpy(level.state(), share);
        level.changed();
    }
}
