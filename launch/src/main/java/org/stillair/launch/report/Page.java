package org.stillair.launch.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stillair.launch.output.Version;

/** An HTML page, built from the top down. All text that enters it is escaped here, and nowhere else. */
final class Page {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    /** The browser itself then sees to it that the page fetches nothing. */
    private static final String POLICY =
            "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    private final String title;
    private final StringBuilder body = new StringBuilder();
    private final List<Map<String, Object>> drawn = new ArrayList<>();
    private final String caption;

    /**
     * Starts with the heading.
     *
     * @param caption the flow's conditions; each chart repeats them, and a verdict that is not good, since it may be
     *     pasted elsewhere
     */
    Page(String title, String caption, Verdict verdict) {
        this.title = title;
        this.caption = verdict.good() ? caption : verdict.word() + " · " + caption;
        body.append("<header>").append(element("h1", title));
        body.append(element("span", verdict.good() ? "verdict good" : "verdict bad", verdict.word()));
        body.append(element("p", caption)).append("</header>\n");
        verdict.warnings().forEach(this::warn);
    }

    /** Whether the numbers can be trusted, in a word or two, and if not then why. */
    record Verdict(String word, boolean good, List<String> warnings) {}

    /** A number to show large, with a line of detail below it. */
    record Figure(String label, String value, String detail) {}

    void warn(String text) {
        body.append(element("p", "warning", text));
    }

    void note(String text) {
        body.append(element("p", "note", text));
    }

    void heading(String text) {
        body.append(element("h2", text));
    }

    void figures(List<Figure> figures) {
        body.append("<div class=\"figures\">");
        for (Figure figure : figures) {
            body.append("<div>").append(element("span", figure.label())).append(element("b", figure.value()));
            body.append(element("small", figure.detail())).append("</div>");
        }
        body.append("</div>\n");
    }

    /** A section of charts, so many abreast. Charts with nothing to show are left out, and so is an empty section. */
    void charts(String heading, int abreast, List<Chart> charts) {
        List<Chart> filled =
                charts.stream().filter(chart -> !chart.series().isEmpty()).toList();
        if (!filled.isEmpty()) {
            heading(heading);
            body.append("<div class=\"charts abreast-").append(abreast).append("\">");
            for (Chart chart : filled) {
                body.append("<figure></figure>");
                drawn.add(chart.json());
            }
            body.append("</div>\n");
        }
    }

    void table(List<String> header, List<List<String>> rows) {
        body.append("<table><tr>");
        header.forEach(cell -> body.append(element("th", cell)));
        for (List<String> row : rows) {
            body.append("</tr>\n<tr>");
            row.forEach(cell -> body.append(element("td", cell)));
        }
        body.append("</tr></table>\n");
    }

    /** Text as it is, folded away until the reader asks for it. */
    void listing(String name, String text) {
        body.append("<details>").append(element("summary", name)).append(element("pre", text));
        body.append("</details>\n");
    }

    void writeTo(OutputStream out) throws IOException {
        // Inside a script, only "<" can end the element or start a comment, and JSON has another spelling for it.
        String data =
                JSON.std.asString(Map.of("caption", caption, "charts", drawn)).replace("<", "\\u003c");
        write(out, "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n");
        write(out, "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        write(out, "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n");
        write(out, element("title", title) + "\n<style>\n");
        copy("report.css", out);
        write(out, "</style></head>\n<body>\n" + body + element("footer", "Stillair " + Version.current()));
        write(out, "\n<script type=\"application/json\" id=\"data\">" + data + "</script>\n<script>\n");
        copy(ECHARTS, out);
        write(out, "\n</script>\n<script>\n");
        copy("report.js", out);
        write(out, "</script>\n</body></html>\n");
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + escaped(text) + "</" + tag + ">";
    }

    private static String element(String tag, String style, String text) {
        return "<" + tag + " class=\"" + style + "\">" + escaped(text) + "</" + tag + ">";
    }

    private static void write(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(UTF_8));
    }

    private static void copy(String resource, OutputStream out) throws IOException {
        try (InputStream in = Page.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new FileNotFoundException("this build of Stillair lacks " + resource);
            }
            in.transferTo(out);
        }
    }
}
