package org.stillair.launch.comparison;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stillair.input.CsvText;
import org.stillair.input.InputException;
import org.stillair.input.TextFiles;

/**
 * Reads a table of points: Tecplot's ASCII point format, CSV, or columns under a line or a comment that names them.
 * Other text above a zone's first row is passed over, since such files begin with all manner of titles.
 */
final class ReferenceFile {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^\\s,\"]++");
    private static final Pattern EMPTY_ROW = Pattern.compile("[\\s,;]*+");
    private static final Pattern COMMENT = Pattern.compile("[#%!]+");
    private static final Pattern VARIABLES = Pattern.compile("(?i)variables\\s*=");
    private static final Pattern ZONE = Pattern.compile("(?i)zone(?=$|[\\s,]+\\w+\\s*=)");
    private static final Pattern TITLE = Pattern.compile("(?i)\\bt\\s*=\\s*\"([^\"]*)\"");
    private static final Pattern BLOCKS = Pattern.compile("(?i)\\b(f|datapacking)\\s*=\\s*block");
    private static final String WANTED =
            "a report plots cp or cf against x or x/c, and cl, cd or cm against alpha or n."
                    + " Name the columns in a line above the numbers, or with columns in report.compare";

    private final Source source;
    private final List<Zone> zones = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private Columns columns;
    private boolean inVariables;
    private String title = "";
    private int lineNumber;

    ReferenceFile(Source source) {
        this.source = source;
        columns = new Columns(source.columns());
    }

    List<Zone> zones() {
        for (String line : TextFiles.read(source.file()).lines().toList()) {
            lineNumber++;
            String plain = Normalizer.normalize(line, Normalizer.Form.NFKC).replace('\u2212', '-');
            if (!EMPTY_ROW.matcher(plain).matches()) {
                take(plain.strip());
            }
        }
        endZone();
        if (zones.isEmpty()) {
            throw new InputException(source.file().toString(), "has no rows of numbers that can be used: " + WANTED);
        }
        return zones;
    }

    private void take(String line) {
        Matcher variables = VARIABLES.matcher(line);
        Matcher comment = COMMENT.matcher(line);
        inVariables &= line.startsWith("\"");
        if (variables.lookingAt()) {
            endZone();
            inVariables = true;
            name(words(line.substring(variables.end())));
        } else if (inVariables) {
            List<String> names = new ArrayList<>(columns.names());
            names.addAll(words(line));
            name(names);
        } else if (comment.lookingAt()) {
            offerNames(cells(line.substring(comment.end()).strip()));
        } else if (BLOCKS.matcher(line).find()) {
            throw fault("this zone is packed in blocks; save it in Tecplot's point format");
        } else if (ZONE.matcher(line).lookingAt()) {
            endZone();
            Matcher named = TITLE.matcher(line);
            title = named.find() ? named.group(1).replaceFirst("^[\\s,]+", "").strip() : "";
        } else {
            takeCells(cells(line));
        }
    }

    private void takeCells(List<String> cells) {
        if (columns.canBePlotted() && columns.fit(cells)) {
            int count = columns.names().size();
            if (cells.size() < count
                    || !String.join("", cells.subList(count, cells.size())).isEmpty()) {
                throw fault("this row has " + cells.size() + " values, but the columns are " + columns.names());
            }
            rows.add(cells);
        } else if (!rows.isEmpty() || (columns.canBePlotted() && columns.partlyFit(cells))) {
            throw fault("expected a row of numbers for the columns " + columns.names() + ", or a comment after #");
        } else if (cells.size() > 1 && cells.stream().allMatch(Columns::isNumber)) {
            throw fault((columns.names().isEmpty() ? "the columns have no names" : "the columns are " + columns.names())
                    + ", but " + WANTED);
        } else {
            offerNames(cells);
        }
    }

    /** Of the lines above the first row, the last one that makes sense as names counts. */
    private void offerNames(List<String> names) {
        if (rows.isEmpty() && zones.isEmpty() && new Columns(names).canBePlotted()) {
            name(names);
        }
    }

    private void name(List<String> names) {
        if (source.columns().isEmpty()) {
            columns = new Columns(names);
        }
    }

    private void endZone() {
        if (!rows.isEmpty()) {
            zones.add(new Zone(source, title, columns.values(rows)));
            rows.clear();
        }
    }

    private InputException fault(String cause) {
        return new InputException(source.file().toString(), lineNumber, cause);
    }

    private static List<String> cells(String line) {
        String unquoted = line.replaceAll("\"[^\"]*+\"", "");
        if (unquoted.contains(";")) {
            // Spreadsheets part cells with semicolons where the comma is the decimal sign.
            return CsvText.parse(line, ';').get(0).stream()
                    .map(cell -> cell.strip().replaceFirst("^([-+]?\\d*),(?=\\d)", "$1."))
                    .toList();
        }
        return unquoted.contains(",")
                ? CsvText.parse(line, ',').get(0).stream().map(String::strip).toList()
                : words(line);
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .toList();
    }
}
