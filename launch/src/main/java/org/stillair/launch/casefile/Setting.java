package org.stillair.launch.casefile;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stillair.input.InputException;

/** One key of a table: what the user gave for it, already checked, and the value that the run uses in the end. */
final class Setting<T> {
    private final String name;
    private final Type<T> type;
    private final Origin origin;
    private @Nullable T value;

    /** A key that the user gave. */
    Setting(Entry entry, Type<T> type) {
        this(entry.name(), type, entry.origin());
        value = type.read().apply(entry);
    }

    /** A key that the user left out of the table at {@code origin}. */
    Setting(String name, Type<T> type, Origin origin) {
        this.name = name;
        this.type = type;
        this.origin = origin;
    }

    Optional<T> value() {
        return Optional.ofNullable(value);
    }

    /** The user's value, or else the default, which then appears in the case as solved. */
    T or(T fallback) {
        if (value == null) {
            value = fallback;
        }
        return value;
    }

    /** The user's value. Call {@link Table#refuseUnknown} first, so that a misspelt key is not reported as missing. */
    T required(String advice) {
        return value().orElseThrow(() -> fault("is missing: " + advice));
    }

    /** Fails if the key has a value. */
    void refuse(String complaint) {
        if (value != null) {
            throw fault(complaint);
        }
    }

    /** An error at this key, whose text goes on from the key's name. */
    InputException fault(String complaint) {
        return origin.fault(name + " " + complaint);
    }

    Mention mention() {
        return new Mention(name + toToml().map(text -> " = " + text).orElse(""), origin);
    }

    Optional<String> toToml() {
        return value().map(type.write());
    }
}
