package dev.lcpa.api.wire.cell;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.Names;
import dev.lcpa.cell.Report;
import dev.lcpa.cell.User;
import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Catalogue;
import dev.lcpa.solver.Deadline;
import dev.lcpa.wire.task.PostedCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** Builds the cell of a checked request: one unit for each quantity, and the defaults filled in. */
@Component
public class CellMapper {

    private static final Warning ESTIMATE_ERROR_ASSUMED = new Warning(
            "estimate-error-assumed",
            "The vectors are taken to be off by −15 dB. Give your own channel.estimateErrorDb, which is −300 for exact vectors.");

    private final Catalogue catalogue;

    CellMapper(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    public PostedCell toCell(CellFields request, Deadline deadline) {
        LongSupplier stopwatch = deadline.stopwatchMicros();
        List<TaskFields> tasks = request.tasks();
        List<PostedCurve> curves = tasks.stream()
                .map(task -> PostedCurve.of(task.curve(), task.common().toMetric(), catalogue))
                .toList();
        Link link = request.link().toLink(request.needsAMargin() ? McsTable.DEFAULT_MARGIN_DB : 0);
        List<UserFields> users = request.users().stream()
                .map(user -> user.decoded(request.link()))
                .toList();
        List<User> devices = users.stream().map(CellMapper::toUser).toList();
        ChannelFields channel = request.channel();
        Cell cell = new Cell(
                link,
                devices,
                channel == null
                        ? Channel.ofReports(reportsOf(users), link, devices)
                        : ChannelMapper.toChannel(channel, users, link.noisePowerWatts()),
                IntStream.range(0, tasks.size())
                        .mapToObj(m -> tasks.get(m)
                                .common()
                                .toTask(curves.get(m))
                                .withUsers(tasks.get(m).users(), tasks.get(m).sampleBits()))
                        .toList());
        List<Warning> warnings = new ArrayList<>(UnitHints.of(cell.link(), channel));
        Names.sentence(
                        "The headroom report of %s has a code of 0 or 63, which only says that the value is at or beyond the end of the range. Its current power, and a gain from its SNR, may be far off. Call again after its next report.",
                        users.size(),
                        user -> users.get(user).id(),
                        user -> users.get(user).hasOpenEndedReport())
                .ifPresent(detail -> warnings.add(new Warning("headroom-open-ended", detail)));
        if (channel != null
                && channel.estimateErrorDb() == null
                && cell.channel().hasEstimateError()) {
            warnings.add(ESTIMATE_ERROR_ASSUMED);
        }
        boolean fromSnrs = channel != null && channel.snrDb() != null;
        return new PostedCell(cell, users, fromSnrs, warnings, curves, stopwatch.getAsLong());
    }

    private static List<Report> reportsOf(List<UserFields> users) {
        return users.stream()
                .map(user -> Objects.requireNonNull(user.report()).toReport())
                .toList();
    }

    private static User toUser(UserFields user) {
        return new User(
                user.id(),
                user.capWatts(),
                requireNonNullElse(user.minSamples(), 0.0),
                requireNonNullElse(user.maxSamples(), Double.POSITIVE_INFINITY));
    }
}
