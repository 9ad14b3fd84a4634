package org.stillair.launch.casefile;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.BoundaryKind.FarField;
import org.stillair.setup.BoundaryKind.Inflow;
import org.stillair.setup.BoundaryKind.Outflow;
import org.stillair.setup.BoundaryKind.SlipWall;
import org.stillair.setup.BoundaryKind.Symmetry;
import org.stillair.setup.BoundaryKind.Wall;
import org.stillair.setup.Flow;

/**
 * What the case says of one boundary: a word such as {@code "wall"}, or a table with that word as its type.
 *
 * @param toml the value with its defaults filled in
 */
record BoundaryEntry(BoundaryKind kind, String toml, Origin origin) {
    /** The types of boundary, as users name them. */
    private enum Word {
        WALL(Wall.class),
        SLIP_WALL(SlipWall.class),
        SYMMETRY(Symmetry.class),
        FARFIELD(FarField.class),
        INFLOW(Inflow.class),
        OUTFLOW(Outflow.class);

        private final Class<? extends BoundaryKind> kind;

        Word(Class<? extends BoundaryKind> kind) {
            this.kind = kind;
        }
    }

    static BoundaryEntry read(Entry entry, Flow flow) {
        return read(entry, Inflow.ofFreeStream(flow.mach()));
    }

    /** The entry that spells out the kind which a generated mesh gives to one of its boundaries. */
    static BoundaryEntry of(BoundaryKind kind, Origin origin) {
        return read(new Entry(BoundarySection.NAME, typeOf(kind), origin), kind);
    }

    static String typeOf(BoundaryKind kind) {
        return Arrays.stream(Word.values())
                .filter(word -> word.kind.isInstance(kind))
                .map(Choices::word)
                .findFirst()
                .orElseThrow();
    }

    /** Keys that are left out take their values from {@code defaults}, where that is of the same type. */
    private static BoundaryEntry read(Entry entry, BoundaryKind defaults) {
        Table table = new Table(asTable(entry));
        Word word = table.key("type", Choices.of(Word.class)).required("say what the boundary is, such as \"wall\"");
        BoundaryKind kind =
                switch (word) {
                    case WALL -> wall(table);
                    case SLIP_WALL -> new SlipWall();
                    case SYMMETRY -> new Symmetry();
                    case FARFIELD -> farField(table);
                    case INFLOW -> inflow(table, (Inflow) defaults);
                    case OUTFLOW -> outflow(table, defaults instanceof Outflow given ? given : new Outflow(1));
                };
        table.refuseUnknown();
        List<String> keys = table.assignments();
        String toml = keys.size() == 1 ? TomlText.quoted(Choices.word(word)) : "{ " + String.join(", ", keys) + " }";
        return new BoundaryEntry(kind, toml, entry.origin());
    }

    static Entry asTable(Entry entry) {
        return entry.isTable() ? entry : entry.wrappedAs("type");
    }

    Mention mention(String name) {
        return new Mention(TomlText.dotted(BoundarySection.NAME, name) + " = " + toml, origin);
    }

    private static Wall wall(Table table) {
        return table.key("temperature", Type.POSITIVE)
                .value()
                .map(ratio -> new Wall(OptionalDouble.of(ratio)))
                .orElseGet(Wall::new);
    }

    private static FarField farField(Table table) {
        return new FarField(table.key("vortex", Type.FLAG).or(false));
    }

    private static Inflow inflow(Table table, Inflow defaults) {
        return new Inflow(
                table.key("total-pressure", Type.POSITIVE).or(defaults.totalPressure()),
                table.key("total-temperature", Type.POSITIVE).or(defaults.totalTemperature()));
    }

    private static Outflow outflow(Table table, Outflow defaults) {
        return new Outflow(table.key("pressure", Type.POSITIVE).or(defaults.pressure()));
    }
}
