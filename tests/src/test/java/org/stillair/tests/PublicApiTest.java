package org.stillair.tests;

import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stillair.PublicApi;

/** The types that are marked as public API are all that a program needs, and all that it is shown. */
class PublicApiTest {
    /** Reading all packages takes seconds. A type from any other counts as unmarked. */
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPackages("org.stillair.api", "org.stillair.input", "org.stillair.results", "org.stillair.steady");

    private static final List<JavaClass> MARKED = CLASSES.stream()
            .filter(type -> type.isAnnotatedWith(PublicApi.class))
            .toList();

    @Test
    void theMarkedTypesAreJustThoseOfTheApiPackageAndWhatTheyExpose() {
        Stream<JavaClass> entries =
                CLASSES.stream().filter(type -> type.getPackageName().equals("org.stillair.api") && isVisible(type));

        assertThat(Stream.concat(entries, MARKED.stream().flatMap(PublicApiTest::exposedBy))
                        .distinct())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(MARKED);
    }

    @Test
    void theExamplesNameOnlyMarkedTypes() throws IOException {
        List<String> named = new ArrayList<>();
        try (Stream<Path> examples = Files.list(Shell.ROOT.resolve("launch/package/examples"))) {
            for (Path example : examples.toList()) {
                named.addAll(ourNamesIn(example));
            }
        }

        assertThat(named).isNotEmpty().isSubsetOf(markedNames());
    }

    @Test
    void theManualNamesTheMarkedTypesAndNoOthers() throws IOException {
        assertThat(ourNamesIn(Shell.ROOT.resolve("docs/api.md"))).hasSameElementsAs(markedNames());
    }

    private static List<String> markedNames() {
        return MARKED.stream().map(type -> type.getName().replace('$', '.')).toList();
    }

    /** A type can be named only through its package, in full or in an import, which may end in a star. */
    private static List<String> ourNamesIn(Path file) throws IOException {
        return Pattern.compile("org\\.stillair(\\.[a-z]\\w*)*(\\.[A-Z*]\\w*)+")
                .matcher(Files.readString(file))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** Our other types in the signatures of a type and of its visible members, type arguments included. */
    private static Stream<JavaClass> exposedBy(JavaClass type) {
        List<JavaType> types = new ArrayList<>(type.getInterfaces());
        type.getSuperclass().ifPresent(types::add);
        types.addAll(type.getTypeParameters());
        type.getFields().stream().filter(PublicApiTest::isVisible).forEach(field -> types.add(field.getType()));
        type.getCodeUnits().stream().filter(PublicApiTest::isVisible).forEach(unit -> {
            types.add(unit.getReturnType());
            types.addAll(unit.getParameterTypes());
            types.addAll(unit.getExceptionTypes());
        });
        CLASSES.stream()
                .filter(nested -> isVisible(nested)
                        && nested.getEnclosingClass().filter(type::equals).isPresent())
                .forEach(types::add);
        return types.stream()
                .flatMap(used -> used.getAllInvolvedRawTypes().stream())
                .filter(used -> used.getName().startsWith("org.stillair.") && !used.equals(type));
    }

    private static boolean isVisible(HasModifiers member) {
        return member.getModifiers().contains(PUBLIC) || member.getModifiers().contains(PROTECTED);
    }
}
