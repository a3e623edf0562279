import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.Units;
import dev.lcpa.cell.User;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.registry.Solvers;
import java.util.List;

/** Splits a budget between two users with the core alone. docs/clients.md says how to run it. */
public final class Allocate {

    private Allocate() {}

    public static void main(String[] args) {
        Cell cell = new Cell(
                new Link(180e3, 20, 1, Units.dbmToWatts(-87), 0.02),
                List.of(User.of("ue-1"), User.of("ue-2")),
                Channel.ofGains(new double[][] {{2.1e-9, 0.9e-10}, {1.1e-10, 1.8e-9}}),
                List.of(
                        new Task("cnn", List.of("ue-1"), Curve.of(7.3, 0.69), 6276, 300, 1),
                        new Task("svm", List.of("ue-2"), Curve.of(5.2, 0.72), 324, 200, 1.2)));
        Allocation allocation = Solvers.named("auto").allocate(cell);
        double[] watts = allocation.evaluation().powersWatts();
        System.out.println(allocation.solution().status() + " " + watts[0] + " " + watts[1]);
    }
}
