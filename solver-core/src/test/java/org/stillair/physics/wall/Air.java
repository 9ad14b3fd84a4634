package org.stillair.physics.wall;

/** Turns wall units into some others, none of which is one, so that a model's own scaling is tested too. */
final class Air {
    static final double DENSITY = 1.3;
    static final double NU = 1.5e-5;
    static final double FRICTION = 2.7;
    static final double LENGTH = NU / FRICTION;
    static final double STRESS = DENSITY * FRICTION * FRICTION;

    private Air() {}

    static ForcingPoint point(double height, double speed, double chi, double pressureGradient, double acceleration) {
        ForcingPoint point = new ForcingPoint();
        point.height = height * LENGTH;
        point.density = DENSITY;
        point.viscosity = DENSITY * NU;
        point.speed = speed * FRICTION;
        point.nuTilde = chi * NU;
        point.pressureGradient = pressureGradient * STRESS / LENGTH;
        point.acceleration = acceleration * FRICTION * FRICTION / LENGTH;
        return point;
    }

    static ForcingPoint point(ResolvedLayer layer, double height, double pressureGradient, double acceleration) {
        return point(height, layer.speed(height), layer.chi(height), pressureGradient, acceleration);
    }
}
