import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.stillair.api.Simulation;
import org.stillair.api.Solution;
import org.stillair.results.Coefficients;

/** Finds the angle at which the pitching moment vanishes, by the secant method: Trim CASE [section.key=value ...] */
public final class Trim {
    public static void main(String[] args) {
        Simulation simulation = Simulation.load(Path.of(args[0]), Arrays.copyOfRange(args, 1, args.length));
        Solution before = shown(simulation.solve());
        simulation.setAlpha(before.alpha() - 1);
        for (int turn = 0; turn < 10; turn++) {
            Solution now = shown(simulation.solve());
            double moment = now.forces().moment();
            if (Math.abs(moment) < 1e-6) {
                System.out.printf(Locale.ROOT, "trimmed at %.4f degrees%n", now.alpha());
                return;
            }
            double slope = (moment - before.forces().moment()) / (now.alpha() - before.alpha());
            simulation.setAlpha(now.alpha() - moment / slope);
            before = now;
        }
        throw new IllegalStateException("no trim within ten turns");
    }

    private static Solution shown(Solution solution) {
        Coefficients forces = solution.forces(); // throws unless solution.converged()
        System.out.printf(Locale.ROOT, "alpha %8.4f  cl %9.6f  cd %9.6f  cm %9.6f  in %d steps%n",
                solution.alpha(), forces.lift(), forces.drag(), forces.moment(), solution.steps());
        return solution;
    }
}
