package org.stillair.tests.pairwise;

import static org.stillair.tests.pairwise.Factor.CELLS;
import static org.stillair.tests.pairwise.Factor.DIMENSION;
import static org.stillair.tests.pairwise.Factor.LEVELS;
import static org.stillair.tests.pairwise.Factor.MESH;
import static org.stillair.tests.pairwise.Factor.TURBULENCE;
import static org.stillair.tests.pairwise.Factor.WALL_MODEL;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What docs/combinations.md says is refused. The rows are planned from it, so the runs test the page too. */
final class Manual {
    private static final Path PAGE = Path.of("../docs/combinations.md");
    private static final Pattern QUOTED = Pattern.compile("`([^`]+)`");

    /** How the page names the values that are not those of one key. */
    private static final Map<String, Predicate<Row>> PHRASES = Map.of(
            "a 3D mesh", row -> row.is(DIMENSION, "3"),
            "a mesh file", row -> row.is(MESH, "file"),
            "cells other than quadrilaterals and hexahedra", row -> row.is(CELLS, "unstructured"),
            "`sequencing`", row -> row.is(LEVELS, "sequencing"),
            "`multigrid-levels`", row -> row.is(LEVELS, "multigrid"));

    private record Refusal(Predicate<Row> applies, String reason) {}

    private final List<Refusal> refusals;

    Manual() {
        try {
            refusals = Files.readAllLines(PAGE).stream()
                    .dropWhile(line -> !line.startsWith("| this | is refused with |"))
                    .takeWhile(line -> line.startsWith("|"))
                    .skip(2)
                    .map(line -> line.split("\\s*\\|\\s*", -1))
                    .map(cells -> new Refusal(anyOf(cells[1]).and(anyOf(cells[2])), cells[3].replace('`', '"')))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean allows(Row row) {
        return refusals.stream().noneMatch(refusal -> refusal.applies.test(row));
    }

    List<String> reasonsAgainst(Row row) {
        return refusals.stream()
                .filter(refusal -> refusal.applies.test(row))
                .map(Refusal::reason)
                .toList();
    }

    private static Predicate<Row> anyOf(String cell) {
        return Arrays.stream(cell.split("; ", -1)).map(Manual::clause).reduce(row -> false, Predicate::or);
    }

    /** Reads "`key` = `a` or `b`" and "`key` other than `a`". What no factor stands for is in no row. */
    private static Predicate<Row> clause(String text) {
        List<String> quoted =
                QUOTED.matcher(text).results().map(match -> match.group(1)).toList();
        for (Factor factor : Factor.ALL) {
            if (quoted.indexOf(factor.key()) == 0) {
                String[] words = quoted.subList(1, quoted.size()).toArray(String[]::new);
                Predicate<Row> chosen =
                        text.contains("other than") ? row -> row.isNot(factor, words) : row -> row.is(factor, words);
                boolean onlyInRans = factor == TURBULENCE || factor == WALL_MODEL;
                return onlyInRans ? chosen.and(row -> row.is(Factor.EQUATIONS, "rans")) : chosen;
            }
        }
        return PHRASES.getOrDefault(text, row -> false);
    }
}
