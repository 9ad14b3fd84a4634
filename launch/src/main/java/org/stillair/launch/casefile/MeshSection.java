package org.stillair.launch.casefile;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stillair.cases.Airfoil;
import org.stillair.cases.Bump;
import org.stillair.cases.Conditions;
import org.stillair.cases.GeneratedMesh;
import org.stillair.cases.Levels;
import org.stillair.cases.MeshRecipe;
import org.stillair.cases.Planform;
import org.stillair.cases.Plate;
import org.stillair.cases.Section;
import org.stillair.cases.Wing;
import org.stillair.input.InputException;
import org.stillair.mesh.Mesh;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;

/** The keys of {@code [mesh]}: a file to read, or a recipe to generate from. */
final class MeshSection {
    private static final int MOST_COEFFICIENTS = 100;
    private static final Type<String> GENERATOR = Choices.of(List.of("airfoil", "wing", "plate", "bump"));
    private static final Type<String> CELLS = Choices.of(List.of("body-fitted"), "cut");
    private static final Type<Section> SECTION = new Type<>(MeshSection::section, MeshSection::toToml);
    private static final Type<List<Double>> COEFFICIENTS = new Type<>(MeshSection::coefficients, List::toString);
    private static final Type<Double> SWEEP = Type.number(
            "an angle of at most " + (int) Planform.MOST_SWEEP + " degrees either way",
            angle -> Math.abs(angle) <= Planform.MOST_SWEEP);

    private final Table table;
    private final MeshFileKeys file;
    private final Setting<String> generate;
    private final Setting<Section> airfoil;
    private final Setting<Double> span;
    private final Setting<Double> rootChord;
    private final Setting<Double> tipChord;
    private final Setting<Double> sweep;
    private final Setting<Double> level;

    private MeshSection(Table table) {
        this.table = table;
        file = new MeshFileKeys(table);
        generate = table.key("generate", GENERATOR);
        airfoil = table.key("airfoil", SECTION);
        span = table.key("span", Type.POSITIVE);
        rootChord = table.key("root-chord", Type.POSITIVE);
        tipChord = table.key("tip-chord", Type.POSITIVE);
        sweep = table.key("sweep", SWEEP);
        Levels levels = generate.value().orElse("").equals("wing") ? Levels.SPATIAL : Levels.PLANAR;
        level = table.key("level", level(levels));
        table.key("cells", CELLS).or("body-fitted");
        table.refuseUnknown();
    }

    static MeshSource source(Table table, Flow flow) {
        MeshSection keys = new MeshSection(table);
        return keys.file.given() || keys.generate.value().isEmpty() ? keys.read(flow) : keys.generate(flow);
    }

    private MeshSource read(Flow flow) {
        MeshSource source = file.source(flow);
        for (Setting<?> forGenerator : List.of(generate, airfoil, span, rootChord, tipChord, sweep, level)) {
            forGenerator.refuse("is for a generated mesh, but this case has a mesh file");
        }
        return source;
    }

    private MeshSource generate(Flow flow) {
        file.refuseForGenerator();
        String generator = generate.value().orElseThrow();
        if (generator.equals("wing")) {
            double root = rootChord.or(1.0);
            Planform planform = new Planform(span.or(3 * root), root, tipChord.or(root), sweep.or(0.0));
            return generate(new Wing(requiredSection(), planform, level.or(0.0)), generator, flow);
        }
        for (Setting<?> forWing : List.of(span, rootChord, tipChord, sweep)) {
            forWing.refuse("is for a wing, but this case generates the " + generator);
        }
        if (generator.equals("airfoil")) {
            return generate(
                    new Airfoil(requiredSection(), level.or(1.0)),
                    requiredSection().name(),
                    flow);
        }
        airfoil.refuse("is for an airfoil or a wing, but this case generates the " + generator);
        return generate(
                generator.equals("plate") ? new Plate(level.or(1.0)) : new Bump(level.or(1.0)), generator, flow);
    }

    private Section requiredSection() {
        return airfoil.required("give a NACA code such as \"naca2412\", or a file of coordinates");
    }

    private MeshSource generate(MeshRecipe recipe, String name, Flow flow) {
        List<Path> files = airfoil.value().orElse(null) instanceof Section.Coordinates coordinates
                ? List.of(coordinates.file())
                : List.of();
        String keys = String.join(", ", table.assignments());
        String boundaryLayer = flow.viscous() ? ", Reynolds number " + flow.unitReynolds() : "";
        return new MeshSource(files, keys + boundaryLayer, () -> build(recipe, name, flow));
    }

    private static CaseMesh build(MeshRecipe recipe, String name, Flow flow) {
        GeneratedMesh generated = recipe.generate(Conditions.of(flow));
        List<Mesh.Boundary> boundaries = generated.mesh().boundaries();
        Map<String, BoundaryKind> kinds = new HashMap<>();
        for (int index = 0; index < boundaries.size(); index++) {
            kinds.put(boundaries.get(index).name(), generated.kinds().get(index));
        }
        return new CaseMesh(
                generated.mesh(), name + " generated at level " + Levels.word(recipe.level()), kinds, List.of());
    }

    private static Section section(Entry entry) {
        if (entry.isTable()) {
            return cstSection(entry);
        }
        if (entry.value() instanceof List<?> files) {
            if (files.size() != 1) {
                throw entry.origin().fault("a list of several airfoils is not available in this version");
            }
            return section(new Entry(entry.name(), files.get(0), entry.origin()));
        }
        String text = Type.TEXT.read().apply(entry);
        Section section;
        try {
            section = Section.of(text, entry.origin().folder());
        } catch (InputException | InvalidPathException e) {
            throw entry.origin().fault(entry.name() + ": " + e.getMessage());
        }
        return section instanceof Section.Coordinates
                ? new Section.Coordinates(Type.FILE.read().apply(entry))
                : section;
    }

    /** Without a lower surface, the section is symmetric. */
    private static Section cstSection(Entry entry) {
        Table table = new Table(entry);
        var upper = table.key("upper", COEFFICIENTS);
        var lower = table.key("lower", COEFFICIENTS);
        table.refuseUnknown();
        List<Double> above = upper.required("list the upper surface's CST coefficients");
        try {
            return new Section.Cst(
                    above, lower.or(above.stream().map(value -> -value).toList()));
        } catch (InputException e) {
            throw entry.origin().fault(entry.name() + ": " + e.getMessage());
        }
    }

    private static List<Double> coefficients(Entry entry) {
        if (!(entry.value() instanceof List<?> items) || items.size() > MOST_COEFFICIENTS) {
            throw entry.mustBe("a list of up to " + MOST_COEFFICIENTS + " numbers");
        }
        return items.stream()
                .map(item -> Type.NUMBER.read().apply(new Entry(entry.name(), item, entry.origin())))
                .toList();
    }

    private static String toToml(Section section) {
        return section instanceof Section.Cst cst
                ? "{ upper = " + cst.upper() + ", lower = " + cst.lower() + " }"
                : TomlText.quoted(section.name());
    }

    private static Type<Double> level(Levels levels) {
        Type<Double> number = Type.number(
                "a number from " + levels.coarsest() + " to " + levels.finest(),
                value -> value >= levels.coarsest() && value <= levels.finest());
        return new Type<>(number.read(), Levels::word);
    }
}
