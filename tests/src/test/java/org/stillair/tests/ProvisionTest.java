package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** launch/provision, with stand-ins for apt. The build itself runs it on the real one. */
class ProvisionTest {
    private static final Path PROVISION = Shell.ROOT.resolve("launch/provision");

    private Path folder;
    private Path cache;
    private Shell shell;

    @BeforeEach
    void onANewMachine(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.toRealPath().resolve("my [home]"));
        cache = folder.resolve("a cache");
        shell = new Shell(folder)
                .set("STILLAIR_CACHE", cache)
                .set("MPJ_HOME", "")
                .set("STILLAIR_METIS", "")
                .set("CALLS", folder.resolve("calls"))
                .tool("apt-get", "sleep 0.1; echo \"${*: -1}\" >>\"$CALLS\"")
                .tool("dpkg-deb", """
                        mkdir -p usr/share/{mpj/lib,java} usr/bin etc/mpj
                        touch usr/share/{mpj/lib/mpj.jar,java/{log4j-1.2,commons-{cli,codec,io}}.jar} etc/mpj/mpjexpress.conf
                        touch usr/bin/mpj{boot,halt,status}
                        printf 'export MPJ_HOME=/usr/share/mpj\\njava -jar $MPJ_HOME/lib/starter.jar\\n' >usr/bin/mpjrun
                        """);
    }

    @Test
    void twoRunsAtOnceDownloadOnceAndSayOneLine() throws Exception {
        Shell.Job job = shell.start(PROVISION, "mpj");
        Shell.Result first = shell.run(PROVISION, "mpj");
        Shell.Result second = job.finish();

        Path home = Path.of(first.out().strip());
        assertThat(second.out()).isEqualTo(first.out());
        assertThat(first.err() + second.err()).hasLineCount(1).contains(cache.toString());
        assertThat(folder.resolve("calls"))
                .hasContent(
                        "update\nlibmpj-java\nliblog4j1.2-java\nlibcommons-cli-java\nlibcommons-codec-java\nlibcommons-io-java");
        assertThat(home.resolve("lib/log4j-1.2.jar")).startsWith(cache).exists();
        assertThat(home.resolve("bin/mpjrun")).isExecutable().hasContent("java -jar \"$MPJ_HOME/lib/starter.jar\"");
        assertThat(shell.run(PROVISION, "mpj")).isEqualTo(new Shell.Result(0, first.out(), ""));
    }

    @Test
    void theClustersOwnCopiesComeFirst() throws Exception {
        Path home = mpjHome();
        shell.write("mpj/lib/log4j-1.2.11.jar", "");
        Path metis = shell.write("metis 5/libmetis.so", "");
        shell.set("MPJ_HOME", "mpj").set("LD_LIBRARY_PATH", "nowhere::" + metis.getParent());

        assertThat(shell.run(PROVISION, "mpj", "metis")).isEqualTo(new Shell.Result(0, home + "\n" + metis + "\n", ""));
        assertThat(cache).doesNotExist();
    }

    @Test
    void aHomeThatLacksLog4jIsReplacedByOneThatWorks() throws Exception {
        assertThat(shell.set("MPJ_HOME", mpjHome()).run(PROVISION, "mpj").out()).startsWith(cache.toString());
    }

    @Test
    void aWrongSettingIsNamed() throws Exception {
        Shell.Result mpj = shell.set("MPJ_HOME", "typo").run(PROVISION, "mpj");
        Shell.Result metis = shell.set("STILLAIR_METIS", "typo").run(PROVISION, "metis");

        assertThat(mpj.err()).contains("MPJ_HOME is typo");
        assertThat(metis.err()).contains("STILLAIR_METIS is typo");
        assertThat(mpj.exitCode()).isEqualTo(metis.exitCode()).isEqualTo(2);
    }

    @Test
    void aFailedDownloadSaysWhatToInstallAndLeavesNothingHalfDone() throws Exception {
        Shell.Result result = shell.tool("apt-get", "echo 'no network'; false").run(PROVISION, "mpj");

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("no network", "MPJ Express 0.44", "set MPJ_HOME");
        try (Stream<Path> files = Files.walk(cache).filter(Files::isRegularFile)) {
            assertThat(files).allMatch(file -> file.endsWith("lock"));
        }
    }

    private Path mpjHome() throws IOException {
        shell.write("mpj/lib/mpj.jar", "");
        shell.write("mpj/conf/mpjexpress.conf", "");
        return folder.resolve("mpj");
    }
}
