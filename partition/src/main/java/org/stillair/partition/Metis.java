package org.stillair.partition;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stillair.graph.Graph;
import org.stillair.input.InputException;

/**
 * METIS 5, however it was built. The width of {@code idx_t} is measured. That of {@code real_t} and the numbering of
 * the options, which changed in 5.1.1, never matter, because every argument that depends on them is left at its default.
 */
final class Metis {
    private static final String LOCATION_VARIABLE = "STILLAIR_METIS";
    private static final int OPTION_COUNT = 40;
    private static final int OK = 1;
    private static final int OUT_OF_MEMORY = -3;

    private final NativeLibrary library;
    private final int indexBytes;

    private Metis(NativeLibrary library) {
        this.library = library;
        // Every option defaults to -1, so the last of 40 wide ones stays zero only if they are narrow.
        long[] options = new long[OPTION_COUNT];
        library.getFunction("METIS_SetDefaultOptions").invokeInt(new Object[] {options});
        indexBytes = options[OPTION_COUNT - 1] == 0 ? Integer.BYTES : Long.BYTES;
    }

    /** The library that the environment names, or else the one on the library path. */
    static Metis load() {
        String file = System.getenv(LOCATION_VARIABLE);
        return load(file == null || file.isEmpty() ? List.of("libmetis.so.5", "metis") : List.of(file));
    }

    static Metis load(List<String> candidates) {
        String reason = "";
        for (String candidate : candidates) {
            try {
                return new Metis(NativeLibrary.getInstance(candidate));
            } catch (UnsatisfiedLinkError e) {
                reason = String.valueOf(e.getMessage()).lines().limit(2).reduce("", (a, b) -> a + " " + b);
            }
        }
        throw new InputException("cannot load METIS 5. Put libmetis.so on LD_LIBRARY_PATH or name the file in "
                + LOCATION_VARIABLE + "; eval \"$(launch/stillair env)\" does that." + reason);
    }

    /**
     * Partitions by recursive bisection, which balances better than the k-way method and gives nearby parts nearby
     * numbers. The default seed is fixed, so the result repeats.
     *
     * @param weights the cost of cutting each entry of the graph's neighbours
     * @param costs the work of each vertex, which the parts are to share evenly; empty if all have the same
     * @return the part of each vertex
     */
    int[] partition(Graph graph, int[] weights, int[] costs, int parts) {
        List<Memory> allocated = new ArrayList<>();
        try {
            Memory part = copy(allocated, new int[graph.size()]);
            @Nullable
            Object[] arguments = {
                copy(allocated, graph.size()),
                copy(allocated, 1), // one quantity to balance
                copy(allocated, graph.starts()),
                copy(allocated, graph.neighbours()),
                costs.length > 0 ? copy(allocated, costs) : null,
                null, // vertex sizes
                copy(allocated, weights),
                copy(allocated, parts),
                null, // target weights
                null, // tolerated imbalance
                null, // options
                copy(allocated, 0), // receives the cut
                part
            };
            invoke("METIS_PartGraphRecursive", arguments);
            return indexBytes == Integer.BYTES
                    ? part.getIntArray(0, graph.size())
                    : Arrays.stream(part.getLongArray(0, graph.size()))
                            .mapToInt(Math::toIntExact)
                            .toArray();
        } finally {
            allocated.forEach(Memory::close);
        }
    }

    private void invoke(String function, @Nullable Object[] arguments) {
        int status;
        // METIS keeps its random numbers in a global.
        synchronized (Metis.class) {
            status = TermGuard.around(() -> library.getFunction(function).invokeInt(arguments));
        }
        if (status == OUT_OF_MEMORY) {
            throw new OutOfMemoryError("METIS ran out of memory");
        }
        if (status != OK) {
            throw new IllegalStateException(function + " failed with status " + status);
        }
    }

    private Memory copy(List<Memory> allocated, int... values) {
        Memory memory = new Memory((long) indexBytes * Math.max(1, values.length));
        allocated.add(memory);
        if (indexBytes == Integer.BYTES) {
            memory.write(0, values, 0, values.length);
        } else {
            memory.write(0, Arrays.stream(values).asLongStream().toArray(), 0, values.length);
        }
        return memory;
    }
}
