package org.stillair.tests.pairwise;

import static org.stillair.tests.pairwise.Factor.CELLS;
import static org.stillair.tests.pairwise.Factor.DIMENSION;
import static org.stillair.tests.pairwise.Factor.EQUATIONS;
import static org.stillair.tests.pairwise.Factor.FLUX;
import static org.stillair.tests.pairwise.Factor.MESH;
import static org.stillair.tests.pairwise.Factor.METHOD;
import static org.stillair.tests.pairwise.Factor.PRECONDITIONER;
import static org.stillair.tests.pairwise.Factor.RANKS;
import static org.stillair.tests.pairwise.Factor.RESTART;
import static org.stillair.tests.pairwise.Factor.WALL_MODEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.stillair.launch.casefile.Choices;
import org.stillair.physics.flux.FluxKind;
import org.stillair.tests.pairwise.Factor.Choice;

/** A value for each factor, or while it is being built, for some. */
record Row(Map<Factor, Choice> choices) {
    static final Row EMPTY = new Row(Map.of());

    private static final List<String> CENTRAL_FLUXES = Arrays.stream(FluxKind.values())
            .filter(FluxKind::central)
            .map(Choices::word)
            .toList();

    /**
     * Two values of different factors.
     *
     * @param inEffect whether both must bear on the run: a row of Euler flow says nothing about SST with a flux
     */
    record Pair(Choice first, Choice second, boolean inEffect) {
        @Override
        public String toString() {
            return first + " " + second;
        }
    }

    Row with(Choice choice) {
        Map<Factor, Choice> more = new EnumMap<>(Factor.class);
        more.putAll(choices);
        more.put(choice.factor(), choice);
        return new Row(more);
    }

    /** Empty if the factor has no value yet. */
    String word(Factor factor) {
        Choice choice = choices.get(factor);
        return choice == null ? "" : choice.word();
    }

    boolean is(Factor factor, String... words) {
        return Arrays.asList(words).contains(word(factor));
    }

    /** Whether the factor has a value, and none of these. */
    boolean isNot(Factor factor, String... words) {
        return choices.containsKey(factor) && !is(factor, words);
    }

    boolean marches() {
        return isNot(METHOD, "newton-krylov");
    }

    /** Whether the rest of the row leaves a factor unused. */
    boolean ignores(Factor factor) {
        return switch (factor) {
            case TURBULENCE, WALL_MODEL -> isNot(EQUATIONS, "rans");
            case FLUX -> is(EQUATIONS, "potential");
            case LIMITER -> ignores(FLUX) || CENTRAL_FLUXES.contains(word(FLUX));
            case PRECONDITIONER -> isNot(METHOD, "newton-krylov", Factor.WITH_GMRES);
            default -> false;
        };
    }

    /** No generator makes hexahedra alone. */
    boolean hasMesh() {
        return !(is(MESH, "generated") && is(DIMENSION, "3") && is(CELLS, "structured"));
    }

    /** The pairs that a run of this row puts to the test. */
    List<Pair> pairs() {
        List<Choice> all = List.copyOf(choices.values());
        Set<Factor> unused = EnumSet.allOf(Factor.class);
        unused.removeIf(factor -> !ignores(factor));
        List<Pair> pairs = new ArrayList<>();
        for (int second = 0; second < all.size(); second++) {
            for (Choice first : all.subList(0, second)) {
                pairs.add(new Pair(first, all.get(second), false));
                if (!unused.contains(first.factor())
                        && !unused.contains(all.get(second).factor())) {
                    pairs.add(new Pair(first, all.get(second), true));
                }
            }
        }
        return pairs;
    }

    /** A guess at its time, as a multiple of the quickest row's. */
    double cost() {
        double size = is(CELLS, "cut") ? 4 : is(DIMENSION, "2") ? 1 : is(MESH, "file") ? 3 : 40;
        double physics = !is(EQUATIONS, "rans") ? 1 : is(WALL_MODEL, "ode") ? 12 : 3;
        double runs = (is(RESTART, "true") ? 2 : 1) * (is(RANKS, "1") ? 1 : 2);
        return 0.8 + 0.2 * size * physics * slowness() * runs;
    }

    private double slowness() {
        if (ignores(PRECONDITIONER)) {
            return is(METHOD, "runge-kutta") ? 12 : is(METHOD, "lu-sgs") ? 6 : is(METHOD, "sgs") ? 2 : 1;
        }
        return is(PRECONDITIONER, "none") ? 5 : is(PRECONDITIONER, "jacobi") ? 2 : 1;
    }

    @Override
    public String toString() {
        return choices.values().stream().map(Choice::toString).collect(Collectors.joining(" "));
    }
}
