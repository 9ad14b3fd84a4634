package org.stillair.launch.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stillair.cases.hybrid.MultiElement;
import org.stillair.cases.shape.Element;
import org.stillair.cases.shape.Placement;
import org.stillair.cases.shape.Section;
import org.stillair.input.InputException;
import org.stillair.mesh.Vector3;

/** The value of {@code mesh.airfoil}: one section, or elements, each a section or a table that names and places one. */
record AirfoilEntry(List<Element> elements) {
    static final Type<AirfoilEntry> TYPE = new Type<>(AirfoilEntry::read, AirfoilEntry::toToml);

    private static final List<String> ELEMENT_KEYS =
            List.of("section", "name", "scale", "deflection", "pivot", "position");

    /** The section, if there is only one and it is not placed. */
    Optional<Section> lone() {
        return Optional.of(elements.get(0)).filter(Element::unitChord).map(Element::section);
    }

    List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (Element element : elements) {
            if (element.section() instanceof Section.Coordinates coordinates) {
                files.add(coordinates.file());
            }
        }
        return files;
    }

    private static AirfoilEntry read(Entry entry) {
        List<Entry> items = entry.value() instanceof List<?> list
                ? list.stream()
                        .map(item -> Entry.of(entry.name(), item, entry.origin()))
                        .toList()
                : List.of(entry);
        if (items.size() == 1 && !isPlaced(items.get(0))) {
            return new AirfoilEntry(
                    List.of(Element.alone(SectionEntry.TYPE.read().apply(items.get(0)))));
        }
        List<Element> given = items.stream().map(AirfoilEntry::element).toList();
        List<String> usual = given.stream().map(AirfoilEntry::usualName).toList();
        List<String> folded =
                usual.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        List<Element> named = new ArrayList<>();
        for (Element element : given) {
            int index = named.size();
            boolean shared = element.name().isEmpty() && Collections.frequency(folded, folded.get(index)) > 1;
            String name = usual.get(index) + (shared ? "-" + (index + 1) : "");
            named.add(new Element(name, element.section(), element.placement()));
        }
        try {
            return new AirfoilEntry(new MultiElement(named, 1).elements());
        } catch (InputException e) {
            throw entry.origin().fault(entry.name() + ": " + e.getMessage());
        }
    }

    private static boolean isPlaced(Entry item) {
        return item.isTable() && ELEMENT_KEYS.stream().anyMatch(item.members()::containsKey);
    }

    /** An element whose name is empty unless the user gave one. */
    private static Element element(Entry item) {
        if (!isPlaced(item)) {
            return new Element("", SectionEntry.TYPE.read().apply(item), Placement.AS_GIVEN);
        }
        Table table = new Table(item);
        var section = table.key("section", SectionEntry.TYPE);
        var name = table.key("name", Type.TEXT);
        var scale =
                table.key("scale", Type.number("a number from 1e-9 to 1e9", value -> value >= 1e-9 && value <= 1e9));
        var deflection = table.key("deflection", Type.NUMBER);
        var pivot = table.key("pivot", Type.POINT);
        var position = table.key("position", Type.POINT);
        table.refuseUnknown();
        if (!name.or("").matches("[\\p{L}\\p{N}._-]*")) {
            throw name.fault("may hold only letters, digits, dots, dashes and underscores");
        }
        Vector3 hinge = inPlane(pivot, Vector3.ZERO);
        return new Element(
                name.or(""),
                section.required("give a NACA code such as \"naca2412\", or a file of coordinates"),
                new Placement(scale.or(1.0), deflection.or(0.0), hinge, inPlane(position, hinge)));
    }

    private static Vector3 inPlane(Setting<double[]> key, Vector3 fallback) {
        Vector3 point = key.value().map(xyz -> Vector3.at(xyz, 0)).orElse(fallback);
        if (point.z() != 0 || point.length() > 1e12) {
            throw key.fault("must be x and y, each under 1e12");
        }
        return point;
    }

    /** The user's name for an element, or else its file's without the extension, or its code. */
    private static String usualName(Element element) {
        if (!element.name().isEmpty()) {
            return element.name();
        } else if (element.section() instanceof Section.Coordinates coordinates) {
            return String.valueOf(coordinates.file().getFileName())
                    .replaceFirst("(?<=.)\\.[^.]*$", "")
                    .replaceAll("[^\\p{L}\\p{N}._-]", "-");
        }
        return element.section() instanceof Section.Naca naca ? naca.name() : "cst";
    }

    private String toToml() {
        return lone().map(SectionEntry.TYPE.write())
                .orElseGet(
                        () -> elements.stream().map(AirfoilEntry::tableOf).collect(Collectors.joining(", ", "[", "]")));
    }

    private static String tableOf(Element element) {
        Placement place = element.placement();
        return "{ section = " + SectionEntry.TYPE.write().apply(element.section()) + ", name = "
                + TomlText.quoted(element.name()) + ", scale = " + place.scale() + ", deflection = "
                + place.deflection()
                + ", pivot = " + pair(place.pivot()) + ", position = " + pair(place.position()) + " }";
    }

    private static String pair(Vector3 point) {
        return List.of(point.x(), point.y()).toString();
    }
}
