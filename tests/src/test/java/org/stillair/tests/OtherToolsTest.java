package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stillair.mesh.SharedFiles;

/** The commands for those who come with another tool's files. */
class OtherToolsTest {
    private static final String CONFIGURATION = """
            SOLVER= EULER
            MACH_NUMBER= 0.5
            MESH_FILENAME= channel.su2
            MARKER_EULER= ( "=1+1,floor" )
            MARKER_SYM= ( roof )
            MARKER_FAR= ( inlet )
            MARKER_OUTLET= ( outlet, 101325 )
            CFL_NUMBER= 10
            """;

    private Workplace work;

    @BeforeEach
    void prepare(@TempDir Path folder) throws Exception {
        work = new Workplace(folder);
    }

    @Test
    void aConfigurationRunsAsItsImportDoesOnAConvertedMesh() throws Exception {
        work.shell().write("in/su2.cfg", CONFIGURATION);
        assertThat(work.run("run in/su2.cfg --ranks 2 --out direct", 0).out())
                .contains("SU2's options that are ignored: 1");
        work.shell().write("imported.toml", work.run("import in/su2.cfg", 0).out());
        work.run("mesh imported.toml --out new/copy.su2.gz", 0);
        work.run("run imported.toml --ranks 1 --set mesh.file=new/copy.su2.gz --out imported", 0);
        assertThat(work.number("imported", "cl"))
                .isCloseTo(work.number("direct", "cl"), within(1e-8))
                .isNotZero();
    }

    @Test
    void meshNeverOverwritesItsSource() throws Exception {
        assertThat(work.run("mesh " + Workplace.CASE + " --out " + Workplace.MESH, 2)
                        .err())
                .contains("is read from");
        assertThat(work.path(Workplace.MESH)).hasContent(Workplace.channel(0.05));
    }

    @Test
    void checkShowsItsFindingsAndLoadsNoLibraryOfAnotherFormat() throws Exception {
        work.shell().set("STILLAIR_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -verbose:class");
        assertThat(work.run("check " + Workplace.CASE + " --set flow.alpha=3", 0)
                        .out())
                .contains("warning: the free stream passes through the symmetry plane 'roof'", "Su2Reader")
                .doesNotContain("io.jhdf", "org.slf4j");
    }

    @Test
    void cgnsIsConvertedWithoutNoise() throws Exception {
        Files.copy(SharedFiles.find("formats/cgns/tut21_hdf5.cgns"), work.path("pipe.cgns"));
        Shell.Result result = work.run("mesh pipe.cgns --out pipe.su2", 0);
        assertThat(result.out()).contains("2,106 nodes", "PipeWall = \"wall\"");
        assertThat(result.err()).doesNotContainIgnoringCase("slf4j").doesNotContain("jhdf");
    }
}
