package org.stillair.launch.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.stillair.input.InputException;
import org.stillair.input.TextFiles;
import org.stillair.launch.casefile.su2.Translation;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.format.MeshFiles;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Scheme;
import org.stillair.steady.SolverSettings;

/**
 * A case file, checked as far as it can be without its mesh, so that a slip of the keyboard is found before a large
 * mesh has been read. Every fault is an {@link InputException} that names its line or option.
 */
public final class CaseFile {
    private static final int FORMAT = 1;

    private final Table root;
    private final Table meshTable;
    private final Table solverTable;
    private final Table reportTable;
    private final Flow flow;
    private final BoundarySection boundaries;
    private final ReferenceSection reference;
    private final RegionSection region;
    private final Scheme scheme;
    private final List<String> notes;

    private CaseFile(Entry document, List<String> notes) {
        this.notes = notes;
        root = new Table(document);
        Setting<Integer> format = root.key("format", Type.integer(1, Integer.MAX_VALUE));
        if (format.or(FORMAT) > FORMAT) {
            throw format.fault("is newer than " + FORMAT + ", the latest that this version of Stillair reads");
        }
        meshTable = root.section("mesh");
        Table flowTable = root.section("flow");
        Table boundaryTable = root.section(BoundarySection.NAME);
        Table referenceTable = root.section("reference");
        Table regionTable = root.section(RegionSection.NAME);
        Table schemeTable = root.section("scheme");
        solverTable = root.section("solver");
        reportTable = root.section(ReportOptions.NAME);
        root.refuseUnknown();

        flow = FlowSection.read(flowTable, CutKeys.asked(meshTable));
        region = new RegionSection(regionTable, flow);
        boundaries = new BoundarySection(boundaryTable, flow);
        reference = new ReferenceSection(referenceTable);
        scheme = SchemeSection.read(schemeTable);
        // Only checked here, since its defaults depend on the mesh.
        SolverSettings settings = SolverSection.read(solverTable, flow, SolverSettings.DEFAULT);
        Combinations.check(new Facts(root, flow, scheme, settings, boundaries.given(), Facts.OfMesh.UNREAD));
    }

    /**
     * Reads a case file, or an SU2 configuration if the name ends in {@code .cfg}.
     *
     * @param overrides each {@code section.key=value}, applied in order
     */
    public static CaseFile read(Path file, List<String> overrides) {
        if (MeshFiles.isMesh(file)) {
            throw new InputException(file.toString(), "this is a mesh; name it in a case file, as file under [mesh]");
        }
        if (Translation.isConfiguration(file)) {
            ImportedCase imported = new ImportedCase(file);
            return read(imported.document(), overrides, imported.notes());
        }
        return read(TomlSyntax.parse(TextFiles.read(file), Origin.of(file)), overrides, List.of());
    }

    /** Checks all of a document but its mesh. */
    static void check(Entry document) {
        read(document, List.of(), List.of());
    }

    private static CaseFile read(Entry document, List<String> overrides, List<String> notes) {
        overrides.forEach(override -> Overrides.apply(override, document));
        CaseFile caseFile = new CaseFile(document, notes);
        ReportOptions.check(caseFile.reportTable);
        return caseFile;
    }

    /** Reads {@link Case#toml} back, on a rank that holds only a part of the mesh and need not see its file. */
    public static Case reread(String toml, int dimension, List<String> boundaryNames) {
        Entry document = TomlSyntax.parse(toml, new Origin("the case as solved", 0, Path.of("")));
        return new CaseFile(document, List.of()).on(dimension, boundaryNames, Map.of(), Optional.empty());
    }

    /** Reads or generates the mesh. */
    public CaseMesh loadMesh() {
        return meshSource().loader().get();
    }

    public MeshSource meshSource() {
        MeshSource source = MeshSection.source(meshTable, flow);
        return source.adapter()
                .map(adapter -> new MeshSource(
                        source.files(),
                        source.recipe() + ", adapted to " + flow + ", " + scheme,
                        () -> adapter.adapt(this::on)))
                .orElse(source);
    }

    /**
     * Completes the case for a mesh that is not loaded here, of which only the outline is known.
     *
     * @param statedTypes the {@link CaseMesh#statedTypes} of that mesh
     */
    public Case onOutline(int dimension, List<String> boundaryNames, Map<String, String> statedTypes) {
        // Fills in the defaults of [mesh].
        meshSource();
        Map<String, BoundaryKind> kinds = new HashMap<>();
        statedTypes.forEach((name, type) -> {
            Entry entry = new Entry(BoundarySection.NAME, type, root.origin());
            kinds.put(name, BoundaryEntry.read(entry, flow).kind());
        });
        return on(dimension, boundaryNames, kinds, Optional.empty());
    }

    /** Checks what depends on the mesh, which {@link #loadMesh} gave, and completes the case. */
    public Case on(CaseMesh loaded) {
        Mesh mesh = loaded.mesh();
        List<String> names = mesh.boundaries().stream().map(Mesh.Boundary::name).toList();
        return on(mesh.dimension(), names, loaded.kinds(), Optional.of(loaded));
    }

    private Case on(
            int dimension, List<String> boundaryNames, Map<String, BoundaryKind> presets, Optional<CaseMesh> loaded) {
        List<String> meshNotes = loaded.map(CaseMesh::notes).orElse(List.of());
        Map<String, BoundaryEntry> entries = boundaries.match(boundaryNames, presets, meshNotes);
        List<BoundaryKind> kinds =
                entries.values().stream().map(BoundaryEntry::kind).toList();
        FlowCase flowCase =
                new FlowCase(flow, kinds, reference.inDimension(dimension), scheme, region.inDimension(dimension));
        SolverSettings settings =
                SolverSection.read(solverTable, flow, SolverSettings.defaults(dimension, flow.viscous()));
        Facts.OfMesh mesh = new Facts.OfMesh(OptionalInt.of(dimension), presets, loaded.map(CaseMesh::mesh));
        Combinations.check(new Facts(root, flow, scheme, settings, entries, mesh));
        return new Case(
                flowCase,
                settings,
                toToml(entries),
                Stream.concat(notes.stream(), meshNotes.stream()).toList());
    }

    private String toToml(Map<String, BoundaryEntry> entries) {
        List<String> lines = new ArrayList<>(root.assignments());
        root.sections().forEach((name, section) -> {
            if (name.equals(RegionSection.NAME) && section.assignments().isEmpty()) {
                return;
            }
            lines.add("\n[" + name + "]");
            lines.addAll(section.assignments());
            if (name.equals(BoundarySection.NAME)) {
                entries.forEach((boundary, entry) -> lines.add(TomlText.key(boundary) + " = " + entry.toml()));
            }
        });
        return String.join("\n", lines) + "\n";
    }
}
