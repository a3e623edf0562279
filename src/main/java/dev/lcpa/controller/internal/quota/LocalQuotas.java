package dev.lcpa.controller.internal.quota;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.User;
import dev.lcpa.schedule.Quotas;
import dev.lcpa.schedule.Slice;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.SolverOptions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Solves in this process. */
public final class LocalQuotas implements QuotaSource {
    @Override
    public Answer solve(Question question) {
        Link link = question.link().toLink();
        List<Sender> senders = question.senders();
        // The cap cancels out of a report, so any will do.
        List<User> users = senders.stream()
                .map(sender -> User.of(sender.id()).withMaxPowerWatts(1))
                .toList();
        Channel channel = Channel.ofReports(senders.stream().map(Sender::report).toList(), link, users);
        Cell cell = new Cell(link, users, channel, question.tasks());
        Quotas quotas = Quotas.of(
                cell,
                Slice.named(cell, senders.stream().collect(Collectors.toMap(Sender::id, Sender::slice))),
                question.minPercent(),
                SolverOptions.DEFAULTS,
                Deadline.after(Deadline.DEFAULT_LIMIT));
        return new Answer(
                quotas.quotas().stream()
                        .collect(Collectors.toMap(quota -> quota.slice().id(), Quotas.Quota::percent)),
                IntStream.range(0, cell.taskCount())
                        .boxed()
                        .collect(Collectors.toMap(
                                task -> cell.tasks().get(task).id(),
                                quotas.summary().evaluation()::weightedError)));
    }
}
