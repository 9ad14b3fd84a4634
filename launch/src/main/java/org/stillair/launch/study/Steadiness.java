package org.stillair.launch.study;

import org.stillair.input.InputException;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.run.Request;

/** Keeps unsteady cases out of the studies that compare forces. */
final class Steadiness {
    private Steadiness() {}

    static void require(Request request, Case solved, String study) {
        if (solved.settings().time().isPresent()) {
            throw new InputException(
                    request.caseFile().toString(),
                    study + " compares steady forces, so its case cannot have solver.time-step");
        }
    }
}
