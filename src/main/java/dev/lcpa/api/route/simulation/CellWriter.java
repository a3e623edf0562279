package dev.lcpa.api.route.simulation;

import dev.lcpa.api.route.allocation.AllocationRequest;
import dev.lcpa.api.wire.cell.ChannelFields;
import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.api.wire.cell.McsFields;
import dev.lcpa.api.wire.cell.SnapshotFields;
import dev.lcpa.api.wire.cell.TaskFields;
import dev.lcpa.api.wire.cell.UserFields;
import dev.lcpa.api.wire.cell.VectorFields;
import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.User;
import dev.lcpa.simulation.Scenario;
import dev.lcpa.wire.task.CommonTaskFields;
import dev.lcpa.wire.task.CurveFields;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a drawn cell as an allocation request. Watts and linear gains read back exactly, so it uses those. */
final class CellWriter {

    private CellWriter() {}

    static AllocationRequest toRequest(Scenario scenario, ScenarioFields asked) {
        Cell cell = scenario.draw(asked.seedOrDefault(), 0);
        return new AllocationRequest(
                fieldsOf(
                        scenario.link(),
                        asked.link() == null || asked.link().mcs() == null
                                ? McsFields.naming(scenario.link().rateModel())
                                : asked.link().mcs()),
                cell.users().stream().map(CellWriter::fieldsOf).toList(),
                channelOf(scenario, cell.channel(), asked.seedOrDefault()),
                cell.tasks().stream().map(CellWriter::fieldsOf).toList(),
                null,
                null,
                null);
    }

    private static ChannelFields channelOf(Scenario scenario, Channel channel, long seed) {
        boolean asGains = scenario.receiver() == Receiver.MRC && !channel.hasEstimateError();
        List<SnapshotFields> snapshots = asGains
                ? channel.snapshots().stream()
                        .map(drawn -> new SnapshotFields(gainsOf(drawn), null, null, null, null))
                        .toList()
                : scenario.drawVectors(seed, 0).stream()
                        .map(drawn ->
                                new SnapshotFields(null, null, null, null, new VectorFields(drawn.re(), drawn.im())))
                        .toList();
        Receiver receiver = asGains ? null : scenario.receiver();
        Double errorDb = asGains ? null : scenario.estimateErrorDb();
        return channel.fades()
                ? new ChannelFields(null, null, null, null, null, snapshots, null, receiver, errorDb)
                : new ChannelFields(
                        snapshots.get(0).gains(),
                        null,
                        null,
                        null,
                        snapshots.get(0).vectors(),
                        null,
                        null,
                        receiver,
                        errorDb);
    }

    private static @Nullable Double ifFinite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    private static LinkFields fieldsOf(Link link, @Nullable McsFields mcs) {
        return new LinkFields(
                link.bandwidthHz(),
                link.durationSeconds(),
                link.efficiency(),
                null,
                link.noisePowerWatts(),
                null,
                ifFinite(link.totalPowerWatts()),
                mcs,
                link.resourceBlocks() > 0 ? link.resourceBlocks() : null);
    }

    private static UserFields fieldsOf(User user) {
        Double min = user.minSamples() > 0 ? user.minSamples() : null;
        return new UserFields(
                user.id(),
                null,
                ifFinite(user.maxPowerWatts()),
                min,
                ifFinite(user.maxSamples()),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    private static TaskFields fieldsOf(Task task) {
        return new TaskFields(
                CommonTaskFields.of(task), task.userIds(), CurveFields.of(task.curve()), task.sampleBits());
    }

    private static double[][] gainsOf(Channel channel) {
        int[] users = IntStream.range(0, channel.userCount()).toArray();
        channel.prepare(users, users.length, () -> false);
        double[][] gains = new double[users.length][];
        for (int user : users) {
            gains[user] = channel.heardBy(user, 1);
            gains[user][user] = channel.directGain(user);
        }
        return gains;
    }
}
