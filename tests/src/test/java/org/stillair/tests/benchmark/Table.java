package org.stillair.tests.benchmark;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown table that is printed row by row, since a row may take minutes. */
final class Table {
    Table(String... headings) {
        System.out.println();
        row((Object[]) headings);
        System.out.println("|" + " --- |".repeat(headings.length));
    }

    void row(Object... cells) {
        System.out.println(Stream.of(cells).map(Object::toString).collect(Collectors.joining(" | ", "| ", " |")));
    }
}
