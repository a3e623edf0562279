package dev.lcpa.quota;

import dev.lcpa.cell.TaskResults;
import dev.lcpa.cell.Warning;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The answer of a {@link QuotaPlanner}.
 *
 * @param percents what to set next, for each slice in order
 * @param forecast for the end of the upload; empty until a period has been seen
 * @param secondsToTargets the least time in which the tasks that are sending meet the targets that they can reach; empty
 *     with no targets, or until a period has been seen
 */
public record QuotaPlan(
        Map<String, Integer> percents,
        Optional<TaskResults> forecast,
        OptionalDouble secondsToTargets,
        List<Warning> warnings) {}
