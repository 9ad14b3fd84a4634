package org.stillair.launch.casefile;

import java.nio.file.InvalidPathException;
import java.util.List;
import org.stillair.cases.shape.Section;
import org.stillair.input.InputException;

/** How a case gives an airfoil's section: as a NACA code, a file, or a table of CST coefficients. */
final class SectionEntry {
    static final Type<Section> TYPE = new Type<>(SectionEntry::section, SectionEntry::toToml);

    private static final int MOST_COEFFICIENTS = 100;
    private static final Type<List<Double>> COEFFICIENTS = new Type<>(SectionEntry::coefficients, List::toString);

    private SectionEntry() {}

    private static Section section(Entry entry) {
        if (entry.isTable()) {
            return cstSection(entry);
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
}
