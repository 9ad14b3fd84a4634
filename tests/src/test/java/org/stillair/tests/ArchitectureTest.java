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
import java.util.Arrays;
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

    @ParameterizedTest(name = "{0} uses none of: {1}")
    @CsvSource({
        "linear, physics mesh volumes",
        "physics, mesh volumes comm linear",
        "steady, physics",
        "marching, physics",
        "potential, flow partition"
    })
    void theSeamsHold(String user, String forbidden) {
        String[] packages = Arrays.stream(forbidden.split(" "))
                .map(name -> "org.stillair." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("org.stillair." + user + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .allowEmptyShould(true)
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
