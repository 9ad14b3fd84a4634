package org.stillair.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaModifier.FINAL;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The modules and packages depend on each other only as docs/architecture.md says. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.stillair");

    /** A row of the page's table of packages: their names, their job, and those that they may use. */
    private static final Pattern ROW = Pattern.compile("(?m)^\\| (`[^|]+) \\|[^|]+\\|([^|]+)\\|$");

    private static final String ROOT = "org.stillair";
    private static final String PARTITION = "org.stillair.partition..";
    private static final String PARALLEL = "org.stillair.parallel..";
    private static final String CASES = "org.stillair.cases..";
    private static final String LAUNCH = "org.stillair.launch..";
    private static final String API = "org.stillair.api..";

    @Test
    void modulesUseOnlyThoseBelowThem() {
        DescribedPredicate<JavaClass> core = resideInAnyPackage("org.stillair..")
                .and(DescribedPredicate.not(resideInAnyPackage(PARTITION, PARALLEL, CASES, LAUNCH, API)));
        // spotless:off
        layeredArchitecture().consideringOnlyDependenciesInLayers()
                .layer("solver-core").definedBy(core)
                .layer("partition").definedBy(PARTITION)
                .layer("solver-parallel").definedBy(PARALLEL)
                .layer("cases").definedBy(CASES)
                .layer("launch").definedBy(LAUNCH, API)
                .whereLayer("solver-core").mayNotAccessAnyLayer()
                .whereLayer("partition").mayOnlyAccessLayers("solver-core")
                .whereLayer("solver-parallel").mayOnlyAccessLayers("solver-core", "partition")
                .whereLayer("cases").mayOnlyAccessLayers("solver-core")
                .whereLayer("launch").mayNotBeAccessedByAnyLayer()
                .withOptionalLayers(true)
                .check(PRODUCT);
        // spotless:on
    }

    /** The rule on modules is enough for the packages of cases and launch. */
    @Test
    void packagesUseOnlyWhatTheManualAllows() throws IOException {
        Map<String, List<String>> allowed = allowedUses();
        Set<String> rows = new TreeSet<>();
        Set<String> forbidden = new TreeSet<>();
        for (JavaClass user : PRODUCT.that(DescribedPredicate.not(resideInAnyPackage(ROOT, CASES, LAUNCH, API)))) {
            String row = rowOf(user, allowed.keySet());
            rows.add(row);
            for (JavaClass used : oursUsedBy(user)) {
                String other = rowOf(used, allowed.keySet());
                if (!other.equals(row) && !allowed.getOrDefault(row, List.of()).contains(other)) {
                    forbidden.add(user.getName() + " uses " + used.getName());
                }
            }
        }

        assertThat(rows).as("the packages that need a row").hasSameElementsAs(allowed.keySet());
        assertThat(forbidden).isEmpty();
    }

    /** Whatever the manual comes to allow, and through however many classes in between. */
    @ParameterizedTest(name = "{0} reaches only: {1}")
    @CsvSource({
        "physics, setup simd",
        "linear, comm graph simd",
        "comm, comm",
        "parallel.mpj, comm input",
        "partition, comm graph input mesh volumes"
    })
    void physicsLinearAlgebraAndParallelismKeepApart(String part, String others) {
        DescribedPredicate<JavaClass> within = resideInAnyPackage(Arrays.stream((part + " " + others).split(" "))
                .map(name -> ROOT + "." + name + "..")
                .toArray(String[]::new));
        noClasses()
                .that()
                .resideInAPackage(ROOT + "." + part + "..")
                .should()
                .transitivelyDependOnClassesThat(
                        resideInAnyPackage(ROOT + ".*..").and(DescribedPredicate.not(within)))
                .check(PRODUCT);
    }

    /** The ranks of one JVM each load the class that touches MPJ anew, and share all others. */
    @Test
    void onlyTheWireUsesMpj() {
        keepsTo(topLevelName("org\\.stillair\\.parallel\\.mpj\\.MpjWire"), "mpi..", "mpjdev..", "mpjbuf..", "xdev..");
    }

    @Test
    void onlyTheCgnsReaderUsesJhdf() {
        keepsTo(resideInAnyPackage("org.stillair.mesh.format.cgns"), "io.jhdf..");
    }

    @Test
    void onlyPartitionUsesJna() {
        keepsTo(resideInAnyPackage(PARTITION), "com.sun.jna..");
    }

    @Test
    void onlyLaunchKnowsTheCommandLineAndTheCaseFile() {
        keepsTo(resideInAnyPackage(LAUNCH), "picocli..", "org.tomlj..");
    }

    /** Whatever else touched it would not load in a JVM that was started without the module. */
    @Test
    void onlyVectorClassesUseTheVectorApi() {
        keepsTo(topLevelName(".*\\.Vector\\w*"), "jdk.incubator.vector..");
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.stillair.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    /** Ranks that share a JVM would share them. */
    @Test
    void noStaticFieldChanges() {
        fields().that().areStatic().should().haveModifier(FINAL).check(PRODUCT);
    }

    @Test
    void everyPackageIsCheckedForNull() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .isNotEmpty()
                .allMatch(found -> found.isAnnotatedWith(NullMarked.class), "has a @NullMarked package-info.java");
    }

    private static Map<String, List<String>> allowedUses() throws IOException {
        String page = Files.readString(Shell.ROOT.resolve("docs/architecture.md"));
        String table = page.split("(?m)^## Packages$", 2)[1].split("(?m)^## ", 2)[0];
        Map<String, List<String>> allowed = new TreeMap<>();
        ROW.matcher(table)
                .results()
                .forEach(row -> namesIn(row.group(1)).forEach(name -> allowed.put(name, namesIn(row.group(2)))));
        return allowed;
    }

    private static List<String> namesIn(String cell) {
        return Pattern.compile("`(.+?)`")
                .matcher(cell)
                .results()
                .map(name -> name.group(1))
                .toList();
    }

    /** A package without a row of its own goes with the one that it is in. */
    private static String rowOf(JavaClass type, Set<String> rows) {
        String name = type.getPackageName().substring(ROOT.length() + 1);
        while (!rows.contains(name) && name.contains(".")) {
            name = name.substring(0, name.lastIndexOf('.'));
        }
        return name;
    }

    private static List<JavaClass> oursUsedBy(JavaClass user) {
        return user.getDirectDependenciesFromSelf().stream()
                .map(use -> use.getTargetClass().getBaseComponentType())
                .filter(used -> used.getPackageName().startsWith(ROOT + "."))
                .toList();
    }

    private static DescribedPredicate<JavaClass> topLevelName(String pattern) {
        return describe("named " + pattern, type -> type.getName().matches(pattern + "(\\$.*)?"));
    }

    private static void keepsTo(DescribedPredicate<JavaClass> users, String... library) {
        noClasses()
                .that(DescribedPredicate.not(users))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(library)
                .check(PRODUCT);
    }
}
