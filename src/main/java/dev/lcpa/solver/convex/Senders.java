package dev.lcpa.solver.convex;

import dev.lcpa.cell.SenderIndex;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.scaled.SingleUserBounds;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** The users that may get power, numbered from 0, and the tasks that they can improve. */
public final class Senders {

    /** A task that power can improve, and the senders that feed it. */
    public record Group(ScaledTask task, int[] senders) {}

    private final ScaledCell cell;
    private final int[] users;
    private final List<Group> groups;
    private final double leastLogError;
    private double[][] heard = {};

    public Senders(ScaledCell cell) {
        this.cell = cell;
        users = Kernels.positivePlaces(cell.cap());
        SingleUserBounds bounds = new SingleUserBounds(cell);
        int[][] sendersOf =
                SenderIndex.of(users, bounds.tasksOf, bounds.tasks.length).sendersOf();
        groups = IntStream.range(0, sendersOf.length)
                .mapToObj(task -> new Group(bounds.tasks[task], sendersOf[task]))
                .toList();
        leastLogError = bounds.leastLogError;
    }

    public ScaledCell cell() {
        return cell;
    }

    public int count() {
        return users.length;
    }

    /** Each sender's position in the cell. Do not change the array. */
    public int[] users() {
        return users;
    }

    public double gain(int sender) {
        return cell.gain()[users[sender]];
    }

    public double cap(int sender) {
        return cell.cap()[users[sender]];
    }

    public List<Group> groups() {
        return groups;
    }

    /** See {@link SingleUserBounds#leastLogError}. */
    public double leastLogError() {
        return leastLogError;
    }

    /** The worst log error among the tasks that power can improve, at shares indexed by user. */
    public double improvableLogError(double[] shares) {
        double[] rates = cell.rates(shares);
        double worst = Double.NEGATIVE_INFINITY;
        for (Group group : groups) {
            worst = Math.max(worst, group.task().logError(cell.nats(group.task(), rates)));
        }
        return worst;
    }

    /** Works out the cross gains that {@link #heardBy} returns; false if stopped. */
    public boolean prepare(BooleanSupplier stop) {
        if (!cell.prepare(users, users.length, stop)) {
            return false;
        }
        heard = new double[users.length][];
        for (int sender = 0; sender < users.length; sender++) {
            if (stop.getAsBoolean()) {
                return false;
            }
            heard[sender] = cell.hasInterference() ? select(cell.heardBy(users[sender])) : new double[users.length];
        }
        return true;
    }

    /** The gain of every other sender while this one is decoded. Do not change the array. */
    public double[] heardBy(int sender) {
        return heard[sender];
    }

    /** What a sender hears of the others, over the noise, at a point that begins with the senders' shares. */
    public double interference(int sender, double[] point) {
        return Kernels.dot(heard[sender], point, users.length);
    }

    /** The senders' entries of an array that is indexed by user. */
    public double[] select(double[] byUser) {
        return Kernels.gather(byUser, users);
    }

    /** The shares of all users, from a point that begins with the senders' shares. */
    public double[] expand(double[] point) {
        double[] byUser = new double[cell.userCount()];
        for (int sender = 0; sender < users.length; sender++) {
            byUser[users[sender]] = point[sender];
        }
        return byUser;
    }
}
