package dev.lcpa.api.route.allocation;

import dev.lcpa.api.wire.cell.UserAnswer;
import dev.lcpa.pdcch.Commands;
import dev.lcpa.pdcch.Course;
import dev.lcpa.pdcch.FeedbackPlan;
import dev.lcpa.pdcch.Reconfiguration;
import dev.lcpa.pdcch.TpcAddress;
import dev.lcpa.pdcch.TpcTransport;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

@Schema(description = "One device's commands, and where they take it.")
record UserFeedback(
        @Schema(description = "As in the request.") String id,

        @Schema(description = "False: give it no grant, from slot 0 on.")
        boolean scheduled,

        @Schema(description = "Its TPC-PUSCH-RNTI, as given or as assigned; absent with the transport grant.") @Nullable
        Integer tpcRnti,

        @Schema(description = "The position of its block's first bit, from 1; absent with the transport grant.")
        @Nullable
        Integer tpcIndex,

        @Schema(
                description =
                        "Its field values, 0 to 3, one a slot from slot 0, or one for each of its grants. Empty if it has no grant and stays put.")
        int[] tpc,

        @Schema(description = "Its power after the commands, in dBm; absent if it is not scheduled.") @Nullable
        Double reachedPowerDbm,

        @Schema(
                description =
                        "With link.mcs: the entry that it meets at the reached powers; absent if it is not scheduled.")
        @Nullable
        Integer reachedMcs,

        @Schema(description = "Its SINR at the reached powers, in dB; absent if it is not scheduled.") @Nullable
        Double targetSinrDb,

        @Schema(description = "The same without interference, in dB: the target for a stack that runs its own loop.")
        @Nullable
        Double targetSnrDb,

        @Schema(
                description =
                        "Its best power in whole dB if commands had no limit, in dBm; absent if that is no grant.")
        @Nullable
        Double targetPowerDbm,

        @Schema(description = "How far short of that target the commands end, in dB.") @Nullable
        Double remainingDb,

        @Schema(
                description =
                        "For a target over 4 dB away: what to add to the device's p0 in place of the commands, in dB.")
        @Nullable
        Integer p0OffsetDb,

        @Schema(description = "Its power after that change, in dBm; short of the target where p0 runs out of range.")
        @Nullable
        Double reconfiguredPowerDbm) {

    static UserFeedback of(FeedbackPlan plan, Commands commands, int user) {
        Course course = plan.courses().get(user);
        Optional<Reconfiguration> reconfiguration = plan.reconfigurationOf(user);
        OptionalInt mcs = plan.reached().mcs(user);
        TpcAddress address = plan.options().transport() == TpcTransport.GRANT ? null : plan.addressOf(user);
        return new UserFeedback(
                plan.ideal().cell().users().get(user).id(),
                course.scheduled(),
                address == null ? null : address.rnti(),
                address == null ? null : address.index(),
                commands.fieldsOf(user),
                course.scheduled() ? course.reachedPowerDbm() : null,
                mcs.isPresent() ? mcs.getAsInt() : null,
                UserAnswer.decibels(plan.reached().sinr(user)),
                UserAnswer.decibels(
                        plan.reached().cell().snr(user, plan.reached().powerWatts(user))),
                course.targetPowerDbm(),
                course.targetPowerDbm() == null ? null : course.remainingDb(),
                reconfiguration.map(Reconfiguration::p0OffsetDb).orElse(null),
                reconfiguration.map(Reconfiguration::powerDbm).orElse(null));
    }
}
