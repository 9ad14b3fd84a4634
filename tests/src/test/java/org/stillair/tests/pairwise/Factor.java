package org.stillair.tests.pairwise;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.stillair.launch.casefile.Choices;
import org.stillair.physics.flux.FluxKind;
import org.stillair.setup.Flow;
import org.stillair.setup.Scheme;
import org.stillair.setup.WallTreatment;
import org.stillair.steady.SolverSettings;

/**
 * What a user chooses. The values come from the product's own registers, so a new one joins by itself. Factors that
 * rule out most come first, which keeps the search for a row short.
 */
enum Factor {
    EQUATIONS(words(Flow.Equations.values())),
    METHOD(Stream.concat(words(SolverSettings.Method.values()), Stream.of(Factor.WITH_GMRES))),
    CELLS(Stream.of("structured", "unstructured", "cut")),
    WALL_MODEL(words(WallTreatment.Model.values())),
    LEVELS(Stream.of("one-grid", "multigrid", "sequencing")),
    TURBULENCE(words(Flow.Turbulence.values())),
    INCOMPRESSIBLE(Stream.of("false", "true")),
    DIMENSION(Stream.of("2", "3")),
    MESH(Stream.of("file", "generated")),
    FLUX(words(FluxKind.values())),
    LIMITER(words(Scheme.Limiter.values())),
    PRECONDITIONER(words(SolverSettings.Preconditioning.values())),
    RANKS(Stream.of("1", "2")),
    RESTART(Stream.of("false", "true"));

    /** Backward Euler with GMRES, the one way of marching that uses the preconditioners. */
    static final String WITH_GMRES = "gmres";

    static final List<Factor> ALL = List.of(values());

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList is unmodifiable.
    private final List<Choice> choices;

    Factor(Stream<String> words) {
        choices = words.map(word -> new Choice(this, word)).toList();
    }

    /** One value of a factor. */
    record Choice(Factor factor, String word) {
        @Override
        public String toString() {
            return factor.key() + "=" + word;
        }
    }

    /** The plainest comes first. */
    List<Choice> choices() {
        return choices;
    }

    /** Its name, which is the case file's key where it has one. */
    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Stream<String> words(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Choices::word);
    }
}
