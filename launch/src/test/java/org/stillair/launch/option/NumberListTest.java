package org.stillair.launch.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.input.InputException;
import org.stillair.launch.study.Condition;

class NumberListTest {
    @Test
    void listsAndRangesMix() {
        assertThat(NumberList.numbers("--alpha", "9, -4:4:2.5,1,-0")).containsExactly(-4.0, -1.5, 0.0, 1.0, 3.5, 9.0);
        assertThat(NumberList.numbers("--alpha", "0.3:0:-0.1")).containsExactly(0.0, 0.1, 0.2, 0.3);
        assertThat(NumberList.integers("--levels", "-1:1")).containsExactly(-1, 0, 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "1,", "a", "NaN", "0:4:0", "0:4:-1", "1:2:3:4", "0:1e99:1", "1e999999999", "0.5", "1e12"})
    void whatIsNoListOfWholeNumbersIsRefusedByItsOption(String text) {
        assertThatThrownBy(() -> NumberList.integers("--ranks", text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("--ranks " + text + ": ");
    }

    @Test
    void aSweepGoesOutwardsFromTheMildestAngle() {
        assertThat(Condition.sweep(List.of(0.5), NumberList.numbers("--alpha", "-5:7:3")))
                .extracting(Condition::alpha)
                .containsExactly(1.0, 4.0, 7.0, -2.0, -5.0);
    }
}
