package dev.lcpa.simulation;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.User;
import java.util.ArrayList;
import java.util.List;

/**
 * A cell but for its channel, which is drawn. Users are named ue-1, ue-2 and so on, workload after workload.
 *
 * @param maxPowerWatts every device's cap, infinite for none
 * @param snapshots the fades that each draw has, all with the same path losses
 * @param estimateErrorDb see {@link Channel#withEstimateErrorDb}
 */
public record Scenario(
        Link link,
        int antennas,
        PathLoss pathLoss,
        List<Workload> workloads,
        Receiver receiver,
        double maxPowerWatts,
        int snapshots,
        double estimateErrorDb) {

    /** The complex antenna coefficients of one draw, a row for each user. */
    public record Vectors(double[][] re, double[][] im) {}

    /** With the receiver's default estimate error. */
    public Scenario(
            Link link,
            int antennas,
            PathLoss pathLoss,
            List<Workload> workloads,
            Receiver receiver,
            double maxPowerWatts,
            int snapshots) {
        this(
                link,
                antennas,
                pathLoss,
                workloads,
                receiver,
                maxPowerWatts,
                snapshots,
                receiver.defaultEstimateErrorDb());
    }

    public Scenario {
        workloads = List.copyOf(workloads);
        if (antennas < 1 || snapshots < 1 || workloads.isEmpty()) {
            throw new IllegalArgumentException("a scenario needs at least one antenna, one snapshot and one workload");
        }
    }

    public int userCount() {
        return workloads.stream().mapToInt(Workload::userCount).sum();
    }

    public Scenario withLink(Link other) {
        return new Scenario(other, antennas, pathLoss, workloads, receiver, maxPowerWatts, snapshots, estimateErrorDb);
    }

    public Scenario withAntennas(int count) {
        return new Scenario(link, count, pathLoss, workloads, receiver, maxPowerWatts, snapshots, estimateErrorDb);
    }

    public Scenario withSnapshots(int count) {
        return new Scenario(link, antennas, pathLoss, workloads, receiver, maxPowerWatts, count, estimateErrorDb);
    }

    public Scenario withEstimateErrorDb(double errorDb) {
        return new Scenario(link, antennas, pathLoss, workloads, receiver, maxPowerWatts, snapshots, errorDb);
    }

    /** Shares this many users among the workloads in their present proportions, and at least one to each. */
    public Scenario withUserCount(int count) {
        if (count < workloads.size()) {
            throw new IllegalArgumentException(count + " users cannot serve " + workloads.size() + " workloads");
        }
        double total = workloads.stream().mapToDouble(Workload::userCount).sum();
        List<Workload> resized = new ArrayList<>();
        double before = 0;
        int dealt = 0;
        for (Workload workload : workloads) {
            before += workload.userCount();
            int keptForTheRest = workloads.size() - resized.size() - 1;
            int end = Math.min(Math.max((int) Math.round(count * before / total), dealt + 1), count - keptForTheRest);
            resized.add(workload.withUserCount(end - dealt));
            dealt = end;
        }
        return new Scenario(link, antennas, pathLoss, resized, receiver, maxPowerWatts, snapshots, estimateErrorDb);
    }

    /** The cell of one of a seed's draws, which are numbered from 0. */
    public Cell draw(long seed, int draw) {
        List<User> users = new ArrayList<>();
        List<Task> tasks = new ArrayList<>();
        for (Workload workload : workloads) {
            int first = users.size();
            for (int position = 0; position < workload.userCount(); position++) {
                users.add(workload.user(position, "ue-" + (users.size() + 1)).withMaxPowerWatts(maxPowerWatts));
            }
            tasks.add(workload.toTask(users.subList(first, users.size())));
        }
        return new Cell(link, users, channelOf(drawVectors(seed, draw)), tasks);
    }

    /** The vectors behind the channel of that cell, for each snapshot. */
    public List<Vectors> drawVectors(long seed, int draw) {
        return RayleighFading.draw(userCount(), antennas, pathLoss, seed, draw, snapshots, false);
    }

    /** So many other fades of that cell, on which to score what was planned for it. */
    public Channel drawFresh(long seed, int draw, int count) {
        return channelOf(RayleighFading.draw(userCount(), antennas, pathLoss, seed, draw, count, true));
    }

    private Channel channelOf(List<Vectors> drawn) {
        return Channel.ofSnapshots(drawn.stream()
                .map(vectors -> receiver.of(vectors.re(), vectors.im()).withEstimateErrorDb(estimateErrorDb))
                .toList());
    }
}
