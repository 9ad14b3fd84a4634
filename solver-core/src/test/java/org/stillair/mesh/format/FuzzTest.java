package org.stillair.mesh.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.stillair.mesh.format.Samples.FLAT;
import static org.stillair.mesh.format.Samples.SOLID;
import static org.stillair.mesh.format.Samples.THIN_WALL;
import static org.stillair.mesh.format.Samples.save;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stillair.input.InputException;
import org.stillair.mesh.MeshQuality;
import org.stillair.mesh.Su2Text;

/** Whatever a file holds, its reader gives a sound mesh or a clear error, without taking much memory for it. */
@Timeout(120)
class FuzzTest {
    private static final long MOST_BYTES = 32 << 20;
    private static final int[] AWKWARD = {0, 1, -1, 2, 7, 255, 65_536, 149_000_000, Integer.MAX_VALUE, Integer.MIN_VALUE
    };

    @TempDir
    Path folder;

    static Stream<Arguments> samples() {
        return Stream.of(
                arguments("a.su2", Su2Text.of(SOLID).getBytes(UTF_8)),
                arguments("a.msh", Samples.gmsh(FLAT, "2.2", "text")),
                arguments("a.msh", Samples.gmsh(FLAT, "2.2", "lb8")),
                arguments("a.msh", Samples.gmsh(FLAT, "4.1", "text")),
                arguments("a.msh", Samples.gmsh(SOLID, "4.1", "b8l")),
                arguments("a.ugrid", Samples.ugrid(FLAT, "text")),
                arguments("a.lb8.ugrid", Samples.ugrid(SOLID, "lb8")),
                arguments("a.r4.ugrid", Samples.ugrid(SOLID, "r4")),
                arguments("a.xyz", Samples.plot3d("text", THIN_WALL, 2, true, false)),
                arguments("a.xyz", Samples.plot3d("r4", THIN_WALL, 3, true, true)),
                arguments("a.xyz", Samples.plot3d("lb8", List.of(Samples.block(3, 3, 3, at -> at)), 3, false, false)),
                arguments("mapped.nmf", Samples.THIN_WALL_MAP.getBytes(UTF_8)),
                arguments(
                        "mapped.mapbc",
                        Samples.mapbc(FLAT, 5000, 5000, 4000, 6662).getBytes(UTF_8)));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("samples")
    void survivesDamage(String name, byte[] sound) {
        Path grid = save(folder, "mapped.xyz", Samples.plot3d("text", THIN_WALL, 2, true, false));
        Path ugrid = save(folder, "mapped.ugrid", Samples.ugrid(FLAT, "text"));
        Random random = new Random(sound.length);
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            byte[] bytes = sound;
            for (int change = random.nextInt(3); change >= 0; change--) {
                bytes = damaged(bytes, random);
            }
            Path file = save(folder, name, bytes);
            refused += isRefused(name.endsWith("nmf") ? grid : name.endsWith("mapbc") ? ugrid : file) ? 1 : 0;
        }
        assertThat(refused).isPositive();
    }

    @Test
    void survivesNonsenseInACgnsTree() {
        Random random = new Random(1);
        CgnsSample sample = new CgnsSample(values -> {
            if (random.nextInt(8) == 0) {
                values[random.nextInt(values.length)] = AWKWARD[random.nextInt(AWKWARD.length)];
            }
            return random.nextInt(40) == 0 ? Arrays.copyOf(values, 1 + random.nextInt(values.length)) : values;
        });
        long refused = IntStream.range(0, 100)
                .mapToObj(trial -> folder.resolve(trial + ".cgns"))
                .map(file -> random.nextBoolean() ? sample.structured(file) : sample.unstructured(file, 7))
                .filter(this::isRefused)
                .count();
        assertThat(refused).isPositive();
    }

    static Stream<Arguments> boasts() {
        String gmsh = "$MeshFormat\n%s 0 8\n$EndMeshFormat\n$Nodes\n%s\n";
        return Stream.of(
                arguments("a.su2", "NDIME= 3\nNPOIN= 140000000\n0 0 0\n".getBytes(UTF_8)),
                arguments("a.msh", gmsh.formatted("2.2", "140000000").getBytes(UTF_8)),
                arguments(
                        "a.msh",
                        gmsh.formatted("4.1", "1 140000000 1 140000000").getBytes(UTF_8)),
                arguments("a.ugrid", "140000000 0 0 1 0 0 0\n".getBytes(UTF_8)),
                arguments(
                        "a.b8.ugrid",
                        new Tape("b8").integers(1, 0, 0, 140_000_000, 0, 0, 0).bytes()),
                arguments("a.xyz", "1\n500 500 500\n0.5\n".getBytes(UTF_8)),
                arguments(
                        "a.xyz",
                        new Tape("r8").integers(1).end().integers(500, 500, 500).bytes()));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("boasts")
    void refusesAHeaderThatPromisesMoreThanTheFileHolds(String name, byte[] bytes) {
        Path file = save(folder, name, bytes);
        assertThat(isRefused(file)).isTrue();
        assertThatThrownBy(() -> MeshFiles.read(file)).hasMessageMatching(".*promises (140|125)000000 .*");
    }

    @Test
    void refusesARepeatCountThatWouldFillTheMemory() {
        assertThat(isRefused(save(folder, "a.xyz", "500 500 500\n375000000*0\n")))
                .isTrue();
    }

    private boolean isRefused(Path file) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = thread.getCurrentThreadAllocatedBytes();
        boolean refused = false;
        try {
            assertThat(MeshQuality.of(MeshFiles.read(file)).smallestCell().value())
                    .isPositive();
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith(folder.toString());
            refused = true;
        }
        assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_BYTES);
        return refused;
    }

    /** Half of the damage goes to the head of the file, where the counts are. */
    private static byte[] damaged(byte[] bytes, Random random) {
        int at = random.nextInt(1 + Math.min(bytes.length, random.nextBoolean() ? 100 : bytes.length));
        int awkward = AWKWARD[random.nextInt(AWKWARD.length)];
        byte[] patch =
                switch (random.nextInt(5)) {
                    case 0 -> new byte[] {(byte) random.nextInt()};
                    case 1 -> new byte[] {(byte) "0123456789 \n-.*$'".charAt(random.nextInt(17))};
                    case 2 ->
                        ByteBuffer.allocate(4)
                                .putInt(random.nextBoolean() ? awkward : Integer.reverseBytes(awkward))
                                .array();
                    case 3 -> String.valueOf(awkward).getBytes(UTF_8);
                    default -> new byte[0];
                };
        int replaced = random.nextInt(4) > 0 ? patch.length : random.nextInt(10) > 0 ? random.nextInt(9) : bytes.length;
        int rest = Math.max(0, bytes.length - at - replaced);
        return ByteBuffer.allocate(at + patch.length + rest)
                .put(bytes, 0, at)
                .put(patch)
                .put(bytes, bytes.length - rest, rest)
                .array();
    }
}
