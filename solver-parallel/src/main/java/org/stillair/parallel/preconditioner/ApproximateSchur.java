package org.stillair.parallel.preconditioner;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.comm.Halo;
import org.stillair.comm.HaloExchange;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;
import org.stillair.linear.IncompleteLu;
import org.stillair.linear.InnerSolver;
import org.stillair.linear.Preconditioner;
import org.stillair.linear.Rows;
import org.stillair.linear.Sparsity;
import org.stillair.linear.Submatrix;

/**
 * The approximate-Schur preconditioner of Saad and Sosonkina (1999).
 *
 * <p>Each block numbers its interface rows last, so that the trailing part of its ILU factors its Schur complement S.
 * With E the coupling between blocks and g what forward substitution leaves on the interface, a few steps of an inner
 * solver across all blocks solve (I + S⁻¹E)·y = S⁻¹g. Back substitution from y then gives the interior.
 */
public final class ApproximateSchur implements Preconditioner {
    /** The interior's diagonal blocks are applied in this many slices, one while each exchange is in flight. */
    private static final int SLICES = 4;

    private final int size;

    private final BlockKernels kernels;

    /** The owned rows: every block's interior, then every block's interface. */
    private final int[] order;

    private final int interiorRows;
    private final IncompleteLu factors;

    /** E, whose columns are this rank's interface rows and then the other ranks' rows that they touch. */
    private final Submatrix couplingPart;

    private final BlockMatrix coupling;
    private final HaloExchange exchange;
    private final InnerSolver interfaceSolver;

    private final float[] source;
    private final float[] solution;

    /** Stays zero in the interior, so that substitution through it applies S⁻¹ alone. */
    private final float[] trailing;

    private final float[] border;

    /** The interior rows whose diagonal blocks have been applied so far. */
    private int divided;

    public ApproximateSchur(Distribution system, int fill, InnerSolver.Factory inner, BlockKernels kernels) {

        this.kernels = kernels;
        size = system.size();
        Blocks blocks = new Blocks(system);
        int[] ordered = blocks.owned().stream()
                .map(blocks::upstreamFirst)
                .flatMapToInt(Arrays::stream)
                .toArray();
        int[] interior =
                Arrays.stream(ordered).filter(row -> !blocks.onInterface(row)).toArray();
        int[] interfaceRows = Arrays.stream(ordered).filter(blocks::onInterface).toArray();
        order = concat(interior, interfaceRows);
        interiorRows = interior.length;
        Sparsity pattern = Sparsity.of(system.graph());
        factors = new IncompleteLu(Submatrix.of(pattern, order, order, blocks::together), size, fill, kernels);

        Halo halo = system.firstLayer();
        int[] columns = concat(
                interfaceRows,
                halo.links().stream()
                        .flatMapToInt(link -> Arrays.stream(link.receive()))
                        .toArray());
        couplingPart = Submatrix.of(pattern, order, columns, (row, column) -> !blocks.together(row, column));
        coupling = BlockMatrix.zero(couplingPart.pattern(), size);
        exchange = system.communicator().exchange(renumber(halo, columns, pattern.rows()), size);
        interfaceSolver = inner.of(interfaceRows.length * size, columns.length * size);
        source = new float[system.ownedLength()];
        solution = new float[system.ownedLength()];
        trailing = new float[system.ownedLength()];
        border = new float[interfaceRows.length * size];
    }

    @Override
    public void update(BlockMatrix matrix) {
        interfaceSolver.review();
        factors.factor(matrix);
        couplingPart.copy(matrix, coupling);
    }

    @Override
    public void apply(float[] x, float[] y) {
        int start = interiorRows * size;
        Rows.gather(size, order, x, source);
        factors.forward(0, source);
        solveInterface(source);
        System.arraycopy(solution, start, border, 0, border.length);
        divided = 0;
        interfaceSolver.solve(this::multiplyInterface, border);
        divideInterior(interiorRows);
        System.arraycopy(border, 0, solution, start, border.length);
        factors.backward(0, interiorRows, solution);
        Rows.scatter(size, order, solution, y);
    }

    /** Applies I + S⁻¹E. */
    private void multiplyInterface(float[] x, float[] y) {
        int start = interiorRows * size;
        exchange.start(x);
        divideInterior(Math.min(interiorRows, divided + interiorRows / SLICES + 1));
        Arrays.fill(trailing, start, trailing.length, 0);
        exchange.finish(x);
        kernels.accumulate(coupling, interiorRows, order.length, x, trailing);
        factors.forward(interiorRows, trailing);
        solveInterface(trailing);
        System.arraycopy(solution, start, y, 0, border.length);
        kernels.addScaled(1, x, 0, y, 0, border.length);
    }

    /** Ends a solve with S whose forward substitution is done, in the interface rows of the solution. */
    private void solveInterface(float[] substituted) {
        factors.divide(interiorRows, order.length, substituted, solution);
        factors.backward(interiorRows, order.length, solution);
    }

    /** The one part of the interior's work that does not wait for the interface. */
    private void divideInterior(int end) {
        factors.divide(divided, end, source, solution);
        divided = end;
    }

    private static Halo renumber(Halo halo, int[] rows, int count) {
        int[] places = new int[count];
        for (int k = 0; k < rows.length; k++) {
            places[rows[k]] = k;
        }
        List<Halo.Link> links = halo.links().stream()
                .map(link -> new Halo.Link(
                        link.rank(),
                        Arrays.stream(link.send()).map(row -> places[row]).toArray(),
                        Arrays.stream(link.receive()).map(row -> places[row]).toArray()))
                .toList();
        return new Halo(links);
    }

    private static int[] concat(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    @Override
    public boolean varies() {
        return interfaceSolver.varies();
    }
}
