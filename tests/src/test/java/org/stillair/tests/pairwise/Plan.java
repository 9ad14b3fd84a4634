package org.stillair.tests.pairwise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stillair.tests.pairwise.Factor.Choice;
import org.stillair.tests.pairwise.Row.Pair;

/** Rows that between them hold every pair that the manual allows, chosen greedily for the new pairs that their time buys. */
final class Plan {
    private static final int TRIES = 2;

    private final Manual manual;
    private final Random random;
    private final Set<Pair> allowed = new LinkedHashSet<>();
    private final Map<Pair, Row> refused = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();

    Plan(Manual manual, long seed) {
        this.manual = manual;
        random = new Random(seed);
        allPairs().forEach(this::classify);
        cover();
    }

    /** Adds rows until every allowed pair is in some row. */
    private void cover() {
        Set<Pair> open = new LinkedHashSet<>(allowed);
        while (!open.isEmpty()) {
            Pair goal = open.iterator().next();
            Row best = Stream.generate(() -> rowFor(goal, allowedWith(goal), open))
                    .limit(TRIES)
                    .max(Comparator.comparingDouble(row -> worth(row, open)))
                    .orElseThrow();
            rows.add(best);
            best.pairs().forEach(open::remove);
        }
    }

    /** The rows that must converge. */
    List<Row> rows() {
        return rows;
    }

    /** The pairs that some allowed row can hold. */
    Set<Pair> allowed() {
        return allowed;
    }

    /** For each pair that no allowed row can hold, a row that has it and as little else to refuse as may be. */
    Map<Pair, Row> refused() {
        return refused;
    }

    /** Those of the factors with most values come first, since they decide how many rows there must be. */
    static List<Pair> allPairs() {
        List<Choice> all =
                Factor.ALL.stream().flatMap(it -> it.choices().stream()).toList();
        List<Pair> pairs = new ArrayList<>();
        for (Choice first : all) {
            for (Choice second : all) {
                if (first.factor().compareTo(second.factor()) < 0) {
                    pairs.addAll(List.of(new Pair(first, second, true), new Pair(first, second, false)));
                }
            }
        }
        pairs.sort(
                Comparator.comparingInt(pair -> -pair.first().factor().choices().size()
                        * pair.second().factor().choices().size()));
        return pairs;
    }

    /** A pair that is in effect in no row at all, such as SST with Euler flow, is neither allowed nor refused. */
    private void classify(Pair pair) {
        if (complete(start(pair), allowedWith(pair), Factor::choices).isPresent()) {
            allowed.add(pair);
        } else if (pair.inEffect()) {
            Predicate<Row> once = row -> manual.reasonsAgainst(row).size() <= 1;
            complete(start(pair), holds(pair).and(once), Factor::choices)
                    .or(() -> complete(start(pair), holds(pair), Factor::choices))
                    .ifPresent(row -> refused.put(pair, row));
        }
    }

    /** Starts from any row with the goal, and changes one value at a time while that pays. */
    private Row rowFor(Pair goal, Predicate<Row> fit, Set<Pair> open) {
        Row row = complete(start(goal), fit, this::shuffled).orElseThrow();
        double worth = worth(row, open);
        for (double before = 0; worth > before; ) {
            before = worth;
            for (Factor factor : Factor.ALL) {
                for (Choice choice : shuffled(factor)) {
                    Row other = row.with(choice);
                    double otherWorth = fit.test(other) ? worth(other, open) : 0;
                    if (otherWorth > worth) {
                        row = other;
                        worth = otherWorth;
                    }
                }
            }
        }
        return row;
    }

    private static double worth(Row row, Set<Pair> open) {
        return row.pairs().stream().filter(open::contains).count() / row.cost();
    }

    private static Row start(Pair pair) {
        return Row.EMPTY.with(pair.first()).with(pair.second());
    }

    private Predicate<Row> allowedWith(Pair pair) {
        return holds(pair).and(manual::allows);
    }

    private static Predicate<Row> holds(Pair pair) {
        return row -> row.hasMesh()
                && Stream.of(pair.first(), pair.second())
                        .allMatch(choice -> row.is(choice.factor(), choice.word())
                                && !(pair.inEffect() && row.ignores(choice.factor())));
    }

    /** A search in depth. What is unfit must stay so as it gets more values. */
    private static Optional<Row> complete(Row row, Predicate<Row> fit, Function<Factor, List<Choice>> order) {
        if (!fit.test(row)) {
            return Optional.empty();
        }
        for (Factor factor : Factor.ALL) {
            if (row.word(factor).isEmpty()) {
                return order.apply(factor).stream()
                        .flatMap(choice -> complete(row.with(choice), fit, order).stream())
                        .findFirst();
            }
        }
        return Optional.of(row);
    }

    private List<Choice> shuffled(Factor factor) {
        List<Choice> choices = new ArrayList<>(factor.choices());
        Collections.shuffle(choices, random);
        return choices;
    }
}
