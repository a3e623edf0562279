package dev.lcpa.api.route.schedule;

import dev.lcpa.api.wire.cell.UserAnswer;
import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Pattern;
import dev.lcpa.cell.Units;
import dev.lcpa.schedule.Schedule;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(name = "SchedulePattern", description = "Users that send together, while the others are silent.")
record PatternAnswer(
        @Schema(description = "The share of the duration for which it runs, from 0 to 1.")
        double share,

        @Schema(description = "At most maxLayers on any block, in the order of the request.")
        List<Sender> users) {

    @Schema(name = "PatternUser", description = "One user's power in a pattern, and what it achieves there.")
    record Sender(
            @Schema(description = "As in the request.") String id,

            @Schema(description = "The transmit power, in W.")
            double powerWatts,

            @Schema(description = "The transmit power, in dBm.")
            double powerDbm,

            @Schema(description = "The SINR beside the pattern's other users, in dB.") @Nullable
            Double sinrDb,

            @Schema(
                    description =
                            "The SNR on its blocks at that power with no interference, in dB: the target for a power control loop.")
            @Nullable
            Double targetSnrDb,

            @Schema(description = "With link.mcs: the index of the entry at which it sends.") @Nullable
            Integer mcs,

            @Schema(description = "With link.resourceBlocks: where its one contiguous grant starts, counted from 0.")
            @Nullable
            Integer firstBlock,

            @Schema(description = "With link.resourceBlocks: the width of that grant.") @Nullable
            Integer blocks) {}

    static PatternAnswer of(Cell cell, Schedule.Turn turn) {
        Pattern pattern = turn.pattern();
        return new PatternAnswer(
                turn.share(),
                IntStream.range(0, pattern.size())
                        .boxed()
                        .sorted(Comparator.comparingInt(pattern::user))
                        .map(member -> senderOf(cell, pattern, member))
                        .toList());
    }

    private static Sender senderOf(Cell cell, Pattern pattern, int member) {
        double watts = pattern.powerWatts(member);
        OptionalInt mcs = cell.link().rateModel().indexAt(pattern.sinr(member));
        boolean counted = cell.link().resourceBlocks() > 0;
        return new Sender(
                cell.users().get(pattern.user(member)).id(),
                watts,
                Units.wattsToDbm(watts),
                UserAnswer.decibels(pattern.sinr(member)),
                UserAnswer.decibels(cell.snr(pattern.user(member), watts) / pattern.bandShare(member)),
                mcs.isPresent() ? mcs.getAsInt() : null,
                counted ? pattern.firstBlock(member) : null,
                counted ? pattern.blocks(member) : null);
    }
}
