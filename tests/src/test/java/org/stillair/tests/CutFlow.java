package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.cases.cut.CutMesh;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.parallel.FlowSolver;
import org.stillair.partition.Partition;
import org.stillair.partition.packing.Encoding;
import org.stillair.physics.Vectors;
import org.stillair.results.Coefficients;
import org.stillair.results.WallValues;
import org.stillair.setup.Frame;
import org.stillair.steady.Outcome;
import org.stillair.volumes.Subdomain;

/**
 * A converged flow on cut cells, whose shares have been through the encoding of block files.
 *
 * @param wall the first rank's points on the first wall
 */
record CutFlow(Coefficients forces, int cells, List<Station> wall) {
    /** A point of a plate, with its distance from the leading edge and its friction along the stream. */
    record Station(double x, double friction, double cp) {}

    static CutFlow of(String name, int ranks, String... settings) {
        CaseFile file = CaseFile.read(Shell.ROOT.resolve("cases/" + name + ".toml"), List.of(settings));
        CaseMesh source = file.loadMesh();
        Case solved = file.on(source);
        CutMesh mesh = source.cut().orElseThrow().cells();
        Partition partition = Partition.of(mesh.volumes(), ranks, ranks);
        double[] stream = Frame.of(solved.flowCase().flow(), solved.flowCase().reference()).stream();
        return ThreadRanks.run(ranks, world -> {
                    Subdomain part = Encoding.decodeSubdomain(
                            Encoding.encode(partition.subdomain(world.rank(), mesh.wallDistance(), stream)));
                    FlowSolver solver = new FlowSolver(part, world, solved.flowCase(), solved.settings());
                    assertThat(solver.solve(step -> true).status()).isEqualTo(Outcome.Status.CONVERGED);
                    WallValues wall = solver.walls().get(0);
                    List<Station> stations = IntStream.range(0, wall.volumes().length)
                            .mapToObj(k -> new Station(
                                    Vectors.dot(stream, part.volumes().centers(), 3 * wall.volumes()[k]),
                                    Vectors.dot(stream, wall.friction(), 3 * k),
                                    wall.cp()[k]))
                            .sorted(Comparator.comparingDouble(Station::x))
                            .toList();
                    return new CutFlow(solver.forces().total(), mesh.volumes().count(), stations);
                })
                .get(0);
    }

    /** The mean over a short stretch of the plate. */
    double friction(double x) {
        return wall.stream()
                .filter(station -> Math.abs(station.x - x) < 0.03)
                .mapToDouble(Station::friction)
                .average()
                .orElseThrow();
    }

    /** The RMS departure of the pressure coefficient from the mean of its two neighbours', away from the plate's ends. */
    double pressureNoise() {
        return Math.sqrt(IntStream.range(1, wall.size() - 1)
                .filter(k -> wall.get(k).x > 0.2 && wall.get(k).x < 1.9)
                .mapToDouble(k -> Math.pow(wall.get(k).cp - (wall.get(k - 1).cp + wall.get(k + 1).cp) / 2, 2))
                .average()
                .orElseThrow());
    }
}
