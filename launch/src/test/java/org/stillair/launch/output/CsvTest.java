package org.stillair.launch.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.stillair.input.CsvText;

class CsvTest {
    @Test
    void textStaysText() {
        assertThat(Csv.row("wing", "=1+1", "-x", "@a", "slat, left", "the \"flap\""))
                .isEqualTo("wing,'=1+1,'-x,'@a,\"slat, left\",\"the \"\"flap\"\"\"\n");
    }

    @Property
    void anyTextIsReadBackAndNeverStartsAFormula(@ForAll @Chars({'=', '-', ',', '"', '\n', ' ', 'a'}) String text) {
        List<List<String>> rows = CsvText.parse(Csv.row(text, 1) + Csv.row(2, text), ',');

        String shown = text.matches("(?s)[=-].*") ? "'" + text : text;
        assertThat(rows).containsExactly(List.of(shown, "1"), List.of("2", shown));
    }

    @Test
    void numbersKeepTheirSignAndEveryDigit() {
        assertThat(Csv.row(1234567, -0.1, 1.0 / 3, Double.NaN)).isEqualTo("1234567,-0.1,0.3333333333333333,\n");
    }
}
