package org.stillair.input;

import org.stillair.PublicApi;

/** Bad input or missing set-up. The message is all that the user sees, so it must stand alone. */
@PublicApi
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A fault that belongs to no file. */
    public InputException(String cause) {
        super(cause);
    }

    /** A fault of a file as a whole. */
    public InputException(String file, String cause) {
        super(file + ": " + cause);
    }

    /** A fault on one line of a file, counted from 1; line 0 stands for a file that has no lines. */
    public InputException(String file, long line, String cause) {
        super(file + (line > 0 ? ":" + line : "") + ": " + cause);
    }
}
