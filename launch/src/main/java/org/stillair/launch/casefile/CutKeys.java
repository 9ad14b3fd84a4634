package org.stillair.launch.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.stillair.cases.Conditions;
import org.stillair.cases.Levels;
import org.stillair.cases.cut.CutCases;
import org.stillair.cases.cut.CutRecipe;
import org.stillair.cases.shape.Element;
import org.stillair.setup.Flow;

/** The keys of {@code [mesh]} that are for cut cells. Other meshes do not record them, so their block files still match. */
final class CutKeys {
    private static final String CELLS = "cells";
    private static final String CUT = "cut";
    private static final Type<String> KINDS = Choices.of(List.of("body-fitted", CUT));
    private static final int MOST_CYCLES = 6;

    private final Table table;
    private final Setting<String> cells;
    private final Setting<Double> angle;
    private final Setting<Boolean> merge;
    private final Setting<Integer> adapt;

    CutKeys(Table table) {
        this.table = table;
        cells = table.key(CELLS, KINDS);
        angle = table.key("angle", Type.number("from -90 to 90 degrees", degrees -> Math.abs(degrees) <= 90));
        merge = table.key("merge", Type.FLAG);
        adapt = table.key("adapt", Type.integer(0, MOST_CYCLES));
        cells.or("body-fitted");
    }

    /** Whether a section asks for cut cells, without reading the rest of it. */
    static boolean asked(Table table) {
        Entry entry = table.entries().get(CELLS);
        return entry != null && KINDS.read().apply(entry).equals(CUT);
    }

    /** Refuses these keys, for a mesh that has no cut cells. */
    void refuse() {
        List.of(angle, merge, adapt).forEach(key -> key.refuse("has no effect without mesh.cells = \"cut\""));
    }

    /** The cells of a generator, which for an airfoil has some {@code elements} from some {@code files}. */
    MeshSource source(String generator, List<Element> elements, List<Path> files, double level, Flow flow) {
        if (!generator.equals("plate")) {
            angle.refuse("is for the plate, but this case generates the " + generator);
        }
        Conditions conditions = Conditions.of(flow);
        double degrees = generator.equals("plate") ? angle.or(0.0) : 0;
        Supplier<CutRecipe> recipe = () -> switch (generator) {
            case "plate" -> CutCases.plate(degrees, level, conditions);
            case "bump" -> CutCases.bump(level, conditions);
            default -> CutCases.airfoil(elements, level, conditions);
        };
        double share = merge.or(true) ? CutRecipe.HALF : 0;
        String name = elements.isEmpty()
                ? generator
                : elements.size() == 1
                        ? elements.get(0).section().name()
                        : String.join(", ", elements.stream().map(Element::name).toList());
        Supplier<CutCells> first =
                () -> new CutCells(recipe.get().merging(share), name + " on cut cells at level " + Levels.word(level));
        int cycles = adapt.or(0);
        String keys = String.join(", ", table.assignments())
                + (flow.viscous() ? ", Reynolds number " + flow.unitReynolds() : "");
        return new MeshSource(
                files,
                keys,
                () -> first.get().mesh(),
                cycles == 0
                        ? Optional.empty()
                        : Optional.of(complete -> first.get().adapted(cycles, complete)));
    }
}
