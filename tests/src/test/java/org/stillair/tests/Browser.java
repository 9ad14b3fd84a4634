package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens reports in headless Chromium, all in one start of it, and says what they show once their scripts have run. */
final class Browser {
    /** What one page shows. */
    public static final class View {
        public String text = "";
        public int scripts;
        public int fetches;
        public List<Figure> figures = List.of();

        Figure figure(String title) {
            return figures.stream()
                    .filter(figure -> figure.texts.stream().anyMatch(text -> text.startsWith(title)))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no chart is called " + title));
        }
    }

    /** One chart, as it was drawn. */
    public static final class Figure {
        public List<String> texts = List.of();

        /** How many points each series has. */
        public Map<String, Integer> points = Map.of();

        /** The share of the pixels of its exported PNG that are neither white nor grey. */
        public double coloured;
    }

    /** It logs its answer and closes the browser, so no clock decides when the pages are done. */
    private static final String SURVEY = """
            async function figureIn(page, figure) {
              const image = new Image();
              image.src = await page.pngOf(figure);
              await image.decode();
              const canvas = new OffscreenCanvas(400, 300).getContext('2d');
              canvas.drawImage(image, 0, 0, 400, 300);
              const pixels = canvas.getImageData(0, 0, 400, 300).data;
              const coloured = pixels.filter((red, at) => at % 4 == 0 && Math.abs(red - pixels[at + 2]) > 40).length / 120000;
              const series = page.echarts.getInstanceByDom(figure.firstChild).getOption().series;
              return {
                coloured,
                texts: [...figure.querySelectorAll('svg text')].map(text => text.textContent),
                points: Object.fromEntries(series.map(it => [it.name || '', it.data.filter(([x]) => x !== '-').length])),
              };
            }
            async function viewOf(page) {
              return {
                text: page.document.body.innerText,
                scripts: page.document.scripts.length,
                fetches: page.performance.getEntriesByType('resource').length,
                figures: await Promise.all([...page.document.querySelectorAll('figure')].map(it => figureIn(page, it))),
              };
            }
            onload = () => Promise.all(Array.from(frames, viewOf))
              .then(JSON.stringify, error => error.stack)
              .then(answer => console.log('survey:' + encodeURIComponent(answer)))
              .finally(() => close());
            """;

    /** No name resolves, and nothing runs in the background, so the browser reaches for no network. */
    private static final String FLAGS = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync"
            + " --disable-background-networking --disable-component-update --user-data-dir=chromium"
            + " --allow-file-access-from-files --enable-logging=stderr";

    private Browser() {}

    static boolean isInstalled(Shell shell) throws IOException, InterruptedException {
        return shell.run("sh", "-c", "command -v chromium").exitCode() == 0;
    }

    /** The views of the reports in these folders, which are named relative to the shell's. */
    static List<View> open(Shell shell, List<String> folders) throws IOException, InterruptedException {
        StringBuilder page = new StringBuilder("<!DOCTYPE html><script>" + SURVEY + "</script>");
        folders.forEach(
                folder -> page.append("<iframe width=1200 height=900 src='" + folder + "/report.html'></iframe>"));
        List<Object> command = new ArrayList<>(List.of("chromium", "--host-resolver-rules=MAP * ~NOTFOUND"));
        command.addAll(List.of(FLAGS.split(" ")));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium will not start as root with its sandbox.
            command.add("--no-sandbox");
        }
        if (shell.run("sh", "-c", "unshare --net true").exitCode() == 0) {
            command.addAll(0, List.of("unshare", "--net"));
        }
        command.add(shell.write("survey.html", page.toString()).toUri());

        Shell.Result result = shell.run(command.toArray());

        Matcher logged = Pattern.compile("\"survey:([^\"]*)\"").matcher(result.err());
        assertThat(logged.find()).as("%s", result).isTrue();
        String answer = URLDecoder.decode(logged.group(1), StandardCharsets.UTF_8);
        assertThat(answer).startsWith("[");
        return JSON.std.listOfFrom(View.class, answer);
    }
}
