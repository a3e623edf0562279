package dev.lcpa.api.wire.cell;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.Units;
import dev.lcpa.cell.User;
import dev.lcpa.learning.Catalogue;
import dev.lcpa.solver.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Builds the cell of a checked request: one unit for each quantity, and the defaults filled in. */
@Component
public class CellMapper {

    private final Catalogue catalogue;

    CellMapper(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    public PostedCell toCell(CellFields request, Deadline deadline) {
        LongSupplier stopwatch = deadline.stopwatchMicros();
        List<TaskFields> tasks = request.tasks();
        List<PostedCurve> curves = tasks.stream()
                .map(task -> PostedCurve.of(task.curve(), catalogue))
                .toList();
        Cell cell = new Cell(
                toLink(request.link()),
                request.users().stream().map(CellMapper::toUser).toList(),
                toChannel(request.channel()),
                IntStream.range(0, tasks.size())
                        .mapToObj(m -> toTask(tasks.get(m), curves.get(m)))
                        .toList());
        return new PostedCell(cell, UnitHints.of(cell.link(), request.channel()), curves, stopwatch.getAsLong());
    }

    private static Link toLink(LinkFields link) {
        return new Link(
                link.bandwidthHz(),
                link.durationSeconds(),
                requireNonNullElse(link.efficiency(), 1.0),
                watts(link.noisePowerDbm(), link.noisePowerWatts()),
                watts(link.totalPowerDbm(), link.totalPowerWatts()),
                link.mcs() == null ? RateModel.SHANNON : link.mcs().toTable());
    }

    private static User toUser(UserFields user) {
        return new User(
                user.id(),
                watts(user.maxPowerDbm(), user.maxPowerWatts()),
                requireNonNullElse(user.minSamples(), 0.0),
                requireNonNullElse(user.maxSamples(), Double.POSITIVE_INFINITY));
    }

    /** Infinite where neither is given, which only a cap or the budget may be. */
    private static double watts(@Nullable Double dbm, @Nullable Double watts) {
        return dbm != null ? Units.dbmToWatts(dbm) : requireNonNullElse(watts, Double.POSITIVE_INFINITY);
    }

    private static Channel toChannel(ChannelFields channel) {
        if (channel.gains() != null) {
            return Channel.ofGains(channel.gains());
        }
        if (channel.gainsDb() != null) {
            return Channel.ofGains(
                    Arrays.stream(channel.gainsDb()).map(CellMapper::ratios).toArray(double[][]::new));
        }
        if (channel.directGains() != null) {
            return Channel.ofDirectGains(channel.directGains());
        }
        if (channel.directGainsDb() != null) {
            return Channel.ofDirectGains(ratios(channel.directGainsDb()));
        }
        ChannelFields.Vectors vectors = requireNonNull(channel.vectors());
        return ChannelFields.ReceiverName.orDefault(channel.receiver()).of(vectors.re(), vectors.im());
    }

    private static double[] ratios(double[] decibels) {
        return Arrays.stream(decibels).map(Units::dbToRatio).toArray();
    }

    private static Task toTask(TaskFields task, PostedCurve curve) {
        return new Task(
                task.id(),
                task.users(),
                curve.curve(),
                task.sampleBits(),
                requireNonNullElse(task.historicalSamples(), 0.0),
                requireNonNullElse(task.safetyFactor(), curve.safetyFactor()));
    }
}
