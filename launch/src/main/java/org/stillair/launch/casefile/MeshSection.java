package org.stillair.launch.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stillair.cases.Conditions;
import org.stillair.cases.GeneratedMesh;
import org.stillair.cases.Levels;
import org.stillair.cases.MeshRecipe;
import org.stillair.cases.hybrid.MultiElement;
import org.stillair.cases.shape.Element;
import org.stillair.cases.shape.Section;
import org.stillair.cases.structured.Airfoil;
import org.stillair.cases.structured.Bump;
import org.stillair.cases.structured.HalfAirfoil;
import org.stillair.cases.structured.Planform;
import org.stillair.cases.structured.Plate;
import org.stillair.cases.structured.Wing;
import org.stillair.input.InputException;
import org.stillair.mesh.Mesh;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;

/** The keys of {@code [mesh]}: a file to read, or a recipe to generate from. */
final class MeshSection {
    private static final String C_GRID = "c-grid";
    private static final String HYBRID = "hybrid";
    private static final String HALF = "half-airfoil";
    private static final String GENERATED = "generated";
    private static final Type<String> GENERATOR = Choices.of(List.of("airfoil", "wing", "plate", "bump", HALF));

    private static final Type<Double> SWEEP = Type.number(
            "an angle of at most " + (int) Planform.MOST_SWEEP + " degrees either way",
            angle -> Math.abs(angle) <= Planform.MOST_SWEEP);

    private final Table table;
    private final MeshFileKeys file;
    private final CutKeys cut;
    private final Setting<String> generate;
    private final Setting<AirfoilEntry> airfoil;
    private final Setting<String> grid;
    private final Setting<Double> span;
    private final Setting<Double> rootChord;
    private final Setting<Double> tipChord;
    private final Setting<Double> sweep;
    private final Setting<Double> level;
    private final Setting<String> coarseLevels;

    private MeshSection(Table table) {
        this.table = table;
        file = new MeshFileKeys(table);
        generate = table.key("generate", GENERATOR);
        airfoil = table.key("airfoil", AirfoilEntry.TYPE);
        grid = table.key("grid", Choices.of(List.of(C_GRID, HYBRID)));
        span = table.key("span", Type.POSITIVE);
        rootChord = table.key("root-chord", Type.POSITIVE);
        tipChord = table.key("tip-chord", Type.POSITIVE);
        sweep = table.key("sweep", SWEEP);
        Levels levels = generatesSpace(table) ? Levels.SPATIAL : Levels.PLANAR;
        level = table.key("level", level(levels));
        coarseLevels = table.key("coarse-levels", Choices.of(List.of("agglomerated", GENERATED)));
        cut = new CutKeys(table);
        table.refuseUnknown();
    }

    static MeshSource source(Table table, Flow flow) {
        MeshSection keys = new MeshSection(table);
        return keys.file.given() || keys.generate.value().isEmpty() ? keys.read(flow) : keys.generate(flow);
    }

    /** Whether a section asks for a generator of 3D meshes, without reading the rest of it. */
    static boolean generatesSpace(Table table) {
        Entry entry = table.entries().get("generate");
        return entry != null && List.of("wing", HALF).contains(GENERATOR.read().apply(entry));
    }

    private MeshSource read(Flow flow) {
        MeshSource source = file.source(flow);
        for (Setting<?> forGenerator : List.of(generate, airfoil, grid, span, rootChord, tipChord, sweep, level)) {
            forGenerator.refuse("is for a generated mesh, but this case has a mesh file");
        }
        refuseGeneratedLevels("a mesh file");
        cut.refuse();
        return source;
    }

    private boolean generatesLevels() {
        return coarseLevels.value().filter(GENERATED::equals).isPresent();
    }

    private void refuseGeneratedLevels(String mesh) {
        if (generatesLevels()) {
            throw coarseLevels.fault("must be \"agglomerated\" for " + mesh);
        }
    }

    private MeshSource generate(Flow flow) {
        file.refuseForGenerator();
        String generator = generate.value().orElseThrow();
        if (!generator.equals("airfoil")) {
            grid.refuse("is for an airfoil, but this case generates the " + generator);
        }
        boolean cuts = CutKeys.asked(table);
        if (!cuts) {
            cut.refuse();
        }
        if (generator.equals("wing")) {
            Section section = spatialSection("a wing");
            double root = rootChord.or(1.0);
            Planform planform = new Planform(span.or(3 * root), root, tipChord.or(root), sweep.or(0.0));
            return generate(new Wing(section, planform, level.or(0.0)), generator, flow);
        }
        for (Setting<?> forWing : List.of(span, rootChord, tipChord, sweep)) {
            forWing.refuse("is for a wing, but this case generates the " + generator);
        }
        if (generator.equals("airfoil")) {
            return cuts ? cut(generator, flow) : airfoil(flow);
        }
        if (generator.equals(HALF)) {
            return generate(new HalfAirfoil(spatialSection("a half airfoil"), level.or(0.0)), generator, flow);
        }
        airfoil.refuse("is for an airfoil or a wing, but this case generates the " + generator);
        if (cuts) {
            return cut(generator, flow);
        }
        return generate(
                generator.equals("plate") ? new Plate(level.or(1.0)) : new Bump(level.or(1.0)), generator, flow);
    }

    private MeshSource cut(String generator, Flow flow) {
        grid.refuse("is for a body-fitted mesh, but this case has cut cells");
        refuseGeneratedLevels("cut cells");
        List<Element> elements = generator.equals("airfoil") ? requiredAirfoil().elements() : List.of();
        List<Path> files = airfoil.value().map(AirfoilEntry::files).orElse(List.of());
        return cut.source(generator, elements, files, level.or(1.0), flow);
    }

    private MeshSource airfoil(Flow flow) {
        AirfoilEntry given = requiredAirfoil();
        if (given.lone().isPresent() && !grid.value().orElse(C_GRID).equals(HYBRID)) {
            Section section = given.lone().get();
            return generate(new Airfoil(section, level.or(1.0)), section.name(), flow);
        } else if (grid.value().orElse(HYBRID).equals(C_GRID)) {
            throw grid.fault("must be \"hybrid\" for several elements, or for one that is placed");
        } else if (level.or(1.0) > Levels.HYBRID.finest()) {
            throw level.fault("must be at most " + Levels.HYBRID.finest() + " for a hybrid grid");
        }
        List<String> names = given.elements().stream().map(Element::name).toList();
        String name = given.lone().map(Section::name).orElse(String.join(", ", names));
        return generate(new MultiElement(given.elements(), level.or(1.0)), name, flow);
    }

    /** A mesh in three dimensions has one section, and only agglomerated levels. */
    private Section spatialSection(String body) {
        refuseGeneratedLevels(body);
        return requiredAirfoil().lone().orElseThrow(() -> airfoil.fault("must be one section for " + body));
    }

    private AirfoilEntry requiredAirfoil() {
        return airfoil.required("give a NACA code such as \"naca2412\", or a file of coordinates");
    }

    private MeshSource generate(MeshRecipe recipe, String name, Flow flow) {
        List<Path> files = airfoil.value().map(AirfoilEntry::files).orElse(List.of());
        String keys = String.join(", ", table.assignments());
        String boundaryLayer = flow.viscous() ? ", Reynolds number " + flow.unitReynolds() : "";
        String wall = flow.wall().modelled() ? ", for a wall model" : "";
        return new MeshSource(files, keys + boundaryLayer + wall, () -> build(recipe, name, flow));
    }

    private CaseMesh build(MeshRecipe recipe, String name, Flow flow) {
        GeneratedMesh generated = recipe.generate(Conditions.of(flow));
        List<Mesh.Boundary> boundaries = generated.mesh().boundaries();
        Map<String, BoundaryKind> kinds = new HashMap<>();
        for (int index = 0; index < boundaries.size(); index++) {
            kinds.put(boundaries.get(index).name(), generated.kinds().get(index));
        }
        return new CaseMesh(
                generated.mesh(),
                name + " generated at level " + Levels.word(recipe.level()),
                kinds,
                List.of(),
                generatesLevels() ? Optional.of(count -> coarser(recipe, flow, count)) : Optional.empty());
    }

    /** As many of the levels below a recipe's as there are, and as can follow its shape. */
    private static List<Mesh> coarser(MeshRecipe recipe, Flow flow, int most) {
        List<Mesh> meshes = new ArrayList<>();
        for (int below = 1; below <= most; below++) {
            try {
                meshes.add(recipe.atLevel(recipe.level() - below)
                        .generate(Conditions.of(flow))
                        .mesh());
            } catch (InputException tooCoarse) {
                break;
            }
        }
        return meshes;
    }

    private static Type<Double> level(Levels levels) {
        Type<Double> number = Type.number(
                "a number from " + levels.coarsest() + " to " + levels.finest(),
                value -> value >= levels.coarsest() && value <= levels.finest());
        return new Type<>(number.read(), Levels::word);
    }
}
