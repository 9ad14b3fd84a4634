package org.stillair.launch.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.input.InputException;

class TomlSyntaxTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5     | 5.0D-01 # 1.D0
            0.5     | .5
            0.5     | 5.d-1
            ' = '   | \u00a0=\u00a0
            "euler" | "Euler"
            floor   | FLOOR
            """)
    void aCaseMayBeSpeltAsPeopleDo(String plain, String spelt) {
        String clean = Cases.load(Cases.save(folder, Cases.MINIMAL)).toml();
        assertThat(Cases.load(Cases.save(folder, Cases.MINIMAL.replace(plain, spelt)))
                        .toml())
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5     | 0,5                 | :5: this is not valid TOML (write a decimal point
            "euler" | \u201ceuler\u201d   | :4: this is not valid TOML (quotes must be straight
            square  | C:\\meshes\\square  | :2: this is not valid TOML (write a path with forward slashes
            floor   | lower wall          | :7: this is not valid TOML (a name with spaces needs quotes
            """)
    void whatIsAmbiguousIsNamed(String good, String bad, String message) {
        assertThatThrownBy(() -> Cases.load(Cases.save(folder, Cases.MINIMAL.replace(good, bad))))
                .hasMessageContaining(message);
    }

    @Test
    void deepNestingIsRefusedBeforeItOverflowsTheStack() {
        assertThatThrownBy(() -> Cases.load(Cases.save(folder, "a = " + "[".repeat(100_000))))
                .isInstanceOf(InputException.class);
    }
}
