package org.stillair.launch.casefile;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.stillair.input.Suggestions;

/** Keys whose value is one of a few words. */
public final class Choices {
    private Choices() {}

    /** How users spell a constant: {@code VAN_ALBADA} is {@code van-albada}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constants of an enum. */
    static <E extends Enum<E>> Type<E> of(Class<E> type) {
        return among(List.of(type.getEnumConstants()));
    }

    /** Some of them. */
    static <E extends Enum<E>> Type<E> among(List<E> constants) {
        List<String> words = constants.stream().map(Choices::word).toList();
        return new Type<>(
                of(words).read().andThen(word -> constants.get(words.indexOf(word))),
                constant -> TomlText.quoted(word(constant)));
    }

    static Type<String> of(List<String> words) {
        return new Type<>(entry -> choose(entry, words), TomlText::quoted);
    }

    /** The end of a message about an unknown word: the nearest known one, or else all of them. */
    static String hint(String word, Collection<String> known) {
        return Suggestions.nearest(word, known)
                .map(nearest -> "did you mean " + TomlText.quoted(nearest) + "?")
                .orElse("expected one of: " + String.join(", ", known));
    }

    private static String choose(Entry entry, List<String> words) {
        if (!(entry.value() instanceof String given)) {
            throw entry.mustBe("one of " + String.join(", ", words) + ", in quotes");
        }
        String word = given.strip().toLowerCase(Locale.ROOT);
        if (words.contains(word)) {
            return word;
        }
        String start = entry.name() + " = " + TomlText.quoted(given);

        throw entry.origin().fault(start + " is unknown; " + hint(word, words));
    }
}
