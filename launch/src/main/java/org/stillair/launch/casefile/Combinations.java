package org.stillair.launch.casefile;

import static org.stillair.launch.casefile.Feature.ADI;
import static org.stillair.launch.casefile.Feature.CENTRAL_FLUX;
import static org.stillair.launch.casefile.Feature.CHANGED_WALL;
import static org.stillair.launch.casefile.Feature.COUPLED;
import static org.stillair.launch.casefile.Feature.CUT_CELLS;
import static org.stillair.launch.casefile.Feature.ENTHALPY_DAMPING;
import static org.stillair.launch.casefile.Feature.FIXED_SCHEDULE;
import static org.stillair.launch.casefile.Feature.FLUX_THAT_ALTERS_ENTHALPY;
import static org.stillair.launch.casefile.Feature.GAS_FLUX;
import static org.stillair.launch.casefile.Feature.HOMOTOPY;
import static org.stillair.launch.casefile.Feature.INCOMPRESSIBLE;
import static org.stillair.launch.casefile.Feature.INVISCID;
import static org.stillair.launch.casefile.Feature.LAMINAR;
import static org.stillair.launch.casefile.Feature.LP_LIMITER;
import static org.stillair.launch.casefile.Feature.MARCHING;
import static org.stillair.launch.casefile.Feature.MESH_FILE;
import static org.stillair.launch.casefile.Feature.MULTIGRID;
import static org.stillair.launch.casefile.Feature.NEWTON_KRYLOV;
import static org.stillair.launch.casefile.Feature.NO_GRID_LINES;
import static org.stillair.launch.casefile.Feature.NO_PRECONDITIONER;
import static org.stillair.launch.casefile.Feature.NO_WAY_IN;
import static org.stillair.launch.casefile.Feature.OTHER_THAN_SPALART_ALLMARAS;
import static org.stillair.launch.casefile.Feature.OTHER_TOTAL_TEMPERATURE;
import static org.stillair.launch.casefile.Feature.OWN_BOUNDARY_VALUES;
import static org.stillair.launch.casefile.Feature.POSITIVE_TURBULENCE;
import static org.stillair.launch.casefile.Feature.POTENTIAL;
import static org.stillair.launch.casefile.Feature.RESOLVED_SUBLAYER;
import static org.stillair.launch.casefile.Feature.SEQUENCING;
import static org.stillair.launch.casefile.Feature.SLIP_LIMITER;
import static org.stillair.launch.casefile.Feature.SUPERSONIC;
import static org.stillair.launch.casefile.Feature.SYMMETRY_PLANE;
import static org.stillair.launch.casefile.Feature.TARGET_LIFT;
import static org.stillair.launch.casefile.Feature.THREE_DIMENSIONS;
import static org.stillair.launch.casefile.Feature.UNSTEADY;
import static org.stillair.launch.casefile.Feature.VAN_LEER_LEE_ROE;
import static org.stillair.launch.casefile.Feature.VISCOUS;
import static org.stillair.launch.casefile.Feature.VORTEX;
import static org.stillair.launch.casefile.Feature.WALL_MODEL;
import static org.stillair.launch.casefile.Feature.WALL_TEMPERATURE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.stillair.physics.flux.FluxKind;

/**
 * What does not combine, and why. All else does. docs/combinations.md has a row for each rule, in this order.
 *
 * <p>A rule is about two {@link Feature}s that each work alone. A key that is out of range, or that would have no effect,
 * is refused where it is read.
 */
final class Combinations {
    // spotless:off
    static final List<Rule> RULES = List.of(
            refuse(INCOMPRESSIBLE).with(POTENTIAL)
                    .because("the potential is incompressible at a low Mach number by itself; give mach = 0.01"),
            refuse(SUPERSONIC).with(POTENTIAL)
                    .because("the potential's far field is that of a subsonic stream; \"euler\" takes any Mach number"),
            refuse(MARCHING, UNSTEADY).with(POTENTIAL)
                    .because("the potential's equation is elliptic, and has no waves to march in time"),
            refuse(SEQUENCING, HOMOTOPY, FIXED_SCHEDULE).with(POTENTIAL)
                    .because("the potential has its own start, from incompressible flow and smeared shocks"),
            refuse(NO_PRECONDITIONER).with(COUPLED)
                    .because("Krylov steps alone cannot solve the elliptic part together with the Euler equations"),
            refuse(OWN_BOUNDARY_VALUES).with(POTENTIAL)
                    .because("the potential's boundaries pass the free stream's mass flux; leave the values out"),
            refuse(POTENTIAL).with(NO_WAY_IN)
                    .because("the stream needs a boundary to enter by"),

            refuse(GAS_FLUX).with(INCOMPRESSIBLE)
                    .because("it is a flux of gas dynamics; incompressible flow takes " + fluxes(FluxKind::servesLiquids)),
            refuse(SLIP_LIMITER, LP_LIMITER).with(INCOMPRESSIBLE)
                    .because("that limiter is for shocks, which incompressible flow does not have"),
            refuse(VAN_LEER_LEE_ROE).with(INCOMPRESSIBLE)
                    .because("it is a matrix of the Mach number, which incompressible flow does not have"),
            refuse(ENTHALPY_DAMPING, WALL_TEMPERATURE).with(INCOMPRESSIBLE)
                    .because("incompressible flow has no energy equation"),
            refuse(OWN_BOUNDARY_VALUES).with(INCOMPRESSIBLE)
                    .because("incompressible flow has no absolute pressure to take a ratio to; leave the values out"),

            refuse(CUT_CELLS).with(MESH_FILE, THREE_DIMENSIONS)
                    .because("cells are cut only round a generated airfoil, plate or bump"),
            refuse(POTENTIAL).with(CUT_CELLS)
                    .because("the Kutta condition is set at a node on the trailing edge"),
            refuse(LAMINAR).with(CUT_CELLS)
                    .because("cut cells are too coarse for a laminar layer"),
            refuse(RESOLVED_SUBLAYER).with(CUT_CELLS)
                    .because("cut cells cannot resolve the sublayer, so RANS on them needs a wall model"),
            refuse(POSITIVE_TURBULENCE).with(CUT_CELLS)
                    .because("second-order transport may undershoot zero, which only \"sa-neg\" allows"),
            refuse(CENTRAL_FLUX, SLIP_LIMITER).with(CUT_CELLS)
                    .because("that scheme needs a body-fitted mesh"),
            refuse(SEQUENCING).with(CUT_CELLS)
                    .because("cut cells have no coarse levels"),
            refuse(CHANGED_WALL).with(CUT_CELLS)
                    .because("in RANS the cells' sizes and wall distances are those of the generator's own walls"),
            refuse(OTHER_THAN_SPALART_ALLMARAS).with(WALL_MODEL)
                    .because("the wall models are those of \"sa-neg\" and \"sa\""),
            refuse(WALL_TEMPERATURE).with(WALL_MODEL)
                    .because("the wall models are adiabatic"),
            refuse(LP_LIMITER).with(THREE_DIMENSIONS)
                    .because("its linear programme is solved in a plane"),

            refuse(MARCHING).with(CUT_CELLS, WALL_MODEL, LP_LIMITER)
                    .because("the smoothers and their coarse levels lack that discretisation; take \"newton-krylov\""),
            refuse(ADI).with(NO_GRID_LINES)
                    .because("it needs grid lines, which only quadrilaterals and hexahedra have; \"rk-sgs\" takes any mesh"),
            refuse(MULTIGRID).with(NEWTON_KRYLOV)
                    .because("multigrid needs a time-marching method, such as \"rk-sgs\""),
            refuse(SEQUENCING).with(MARCHING)
                    .because("a time-marching method starts from coarse levels with full-multigrid"),
            refuse(SEQUENCING).with(UNSTEADY)
                    .because("a coarse level cannot start an unsteady flow; give a steady solution with --restart"),
            refuse(UNSTEADY).with(TARGET_LIFT)
                    .because("an unsteady flow has no one lift to solve for"),
            refuse(ENTHALPY_DAMPING).with(VISCOUS, UNSTEADY, OTHER_TOTAL_TEMPERATURE)
                    .because("total enthalpy is not uniform in such a flow, so damping would change the answer"),
            refuse(ENTHALPY_DAMPING).with(FLUX_THAT_ALTERS_ENTHALPY)
                    .because("damping would change the answer, unless the flux preserves total enthalpy: "
                            + fluxes(FluxKind::preservesEnthalpy)),

            refuse(WALL_TEMPERATURE).with(INVISCID)
                    .because("only viscous flow conducts heat"),
            refuse(VORTEX).with(SUPERSONIC)
                    .because("no lift is felt ahead of a supersonic body"),
            refuse(VORTEX).with(THREE_DIMENSIONS)
                    .because("the far field of a wing is no point vortex"),
            refuse(VORTEX).with(SYMMETRY_PLANE)
                    .because("the vortex's image in the plane would cancel it"));
    // spotless:on

    /** None of {@code these} goes with any of {@code those}. The error is at the line of the former. */
    record Rule(List<Feature> these, List<Feature> those, String reason) {
        private Rule with(Feature... others) {
            return new Rule(these, List.of(others), reason);
        }

        private Rule because(String why) {
            return new Rule(these, those, why);
        }
    }

    private Combinations() {}

    /** Refuses the first combination that cannot work, among the features that are known so far. */
    static void check(Facts facts) {
        for (Rule rule : RULES) {
            firstOf(rule.these, facts)
                    .ifPresent(one -> firstOf(rule.those, facts).ifPresent(other -> {
                        throw one.origin().fault(one.text() + " cannot go with " + other.text() + ": " + rule.reason);
                    }));
        }
    }

    private static Optional<Mention> firstOf(List<Feature> features, Facts facts) {
        return features.stream().flatMap(feature -> feature.in(facts).stream()).findFirst();
    }

    private static Rule refuse(Feature... features) {
        return new Rule(List.of(features), List.of(), "");
    }

    private static String fluxes(Predicate<FluxKind> trait) {
        return Arrays.stream(FluxKind.values())
                .filter(trait)
                .map(flux -> TomlText.quoted(Choices.word(flux)))
                .collect(Collectors.joining(", "));
    }
}
