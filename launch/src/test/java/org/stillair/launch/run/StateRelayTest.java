package org.stillair.launch.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.launch.checkpoint.StoredState;
import org.stillair.launch.ranks.RankProgram;
import org.stillair.launch.ranks.Ranks;
import org.stillair.launch.share.NodeValues;

class StateRelayTest {
    private static final int NODES = 103;
    private static final int UNKNOWNS = 2;

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aStateGoesOutAndComesBackInPartsWhoeverOwnsWhat(int ranks) {
        Random random = new Random(ranks);
        double[] whole = random.doubles(UNKNOWNS * NODES).toArray();
        int[] owner = random.ints(NODES, 0, ranks).toArray();
        List<Integer> order = new ArrayList<>(IntStream.range(0, NODES).boxed().toList());
        Collections.shuffle(order, random);
        List<double[]> parts = new ArrayList<>();

        RankProgram program = (world, args) -> {
            int[] ids = order.stream()
                    .mapToInt(id -> id)
                    .filter(id -> owner[id] == world.rank())
                    .toArray();
            StateRelay relay = new StateRelay(world, ids, UNKNOWNS);
            double[] owned = world.rank() == 0 ? relay.serve(new InParts(whole)) : relay.fetch();
            assertThat(owned).isEqualTo(NodeValues.pick(whole, UNKNOWNS, ids));
            if (world.rank() == 0) {
                relay.collect(owned).forEachRemaining(parts::add);
            } else {
                relay.offer(owned);
            }
            return 0;
        };

        assertThat(Ranks.start(ranks, program, new String[0])).isZero();
        assertThat(parts).allMatch(part -> part.length < whole.length / 3);
        assertThat(parts.stream().flatMapToDouble(Arrays::stream).toArray()).isEqualTo(whole);
    }

    private record InParts(double[] whole) implements StoredState {
        @Override
        public String origin() {
            return "a test";
        }

        @Override
        public Map<String, Double> memory() {
            return Map.of();
        }

        @Override
        public double[] read(int first, int count) {
            assertThat(count).isLessThan(NODES / 3);
            return Arrays.copyOfRange(whole, UNKNOWNS * first, UNKNOWNS * (first + count));
        }

        @Override
        public void close() {}
    }
}
