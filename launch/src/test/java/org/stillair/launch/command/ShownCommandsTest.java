package org.stillair.launch.command;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stillair.launch.casefile.CaseFile;
import picocli.CommandLine.ParseResult;

/** The commands in the manual's shell blocks are ones that the program takes. */
class ShownCommandsTest {
    private static final Path ROOT = Path.of(System.getProperty("stillair.root", ".."));
    private static final Pattern SHELL_BLOCK = Pattern.compile("(?ms)^```sh$(.*?)^```");

    /** The arguments, up to a comment, a redirection or an unpaired quote. The launcher answers test and env itself. */
    private static final Pattern COMMAND = Pattern.compile(
            "(?:\\bstillair|-jar \\S*stillair\\.jar\"?) ++(?!test\\b|env\\b)((?:'[^'\\n]*'|[^'\\n#>|;)])+)");

    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)+");

    @ParameterizedTest
    @MethodSource
    void itParsesAndSetsOnlyWhatAShippedCaseTakes(String command) {
        String[] args = WORD.matcher(command)
                .results()
                .map(word -> word.group().replaceAll("['\"]", ""))
                .toArray(String[]::new);

        assertThatNoException()
                .as("stillair %s", command)
                .isThrownBy(() -> Stillair.commands(args, Starter.THREADS)
                        .parseArgs(args)
                        .subcommands()
                        .forEach(ShownCommandsTest::readShippedCase));
    }

    private static void readShippedCase(ParseResult parsed) {
        Path file = parsed.matchedPositionalValue(0, Path.of(""));
        if (file.startsWith("cases")) {
            List<String> settings = parsed.matchedOptionValue("--set", List.of());
            List<String> literal =
                    settings.stream().filter(setting -> !setting.contains("$")).toList();
            CaseFile.read(ROOT.resolve(file), literal).meshSource();
        }
    }

    static List<String> itParsesAndSetsOnlyWhatAShippedCaseTakes() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            docs.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        List<String> commands = new ArrayList<>();
        for (Path page : pages) {
            SHELL_BLOCK
                    .matcher(Files.readString(page).replace("\\\n", ""))
                    .results()
                    .flatMap(block -> COMMAND.matcher(block.group(1)).results())
                    .forEach(command -> commands.add(command.group(1).strip()));
        }
        return commands;
    }
}
