package dev.lcpa.api.route.allocation;

import dev.lcpa.api.wire.solver.Verdict;
import dev.lcpa.pdcch.Commands;
import dev.lcpa.pdcch.FeedbackPlan;
import dev.lcpa.pdcch.Message;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Feedback",
        description = "The powers that the devices can reach, and the messages that take them there.")
record FeedbackAnswer(
        @Schema(description = "worstError at the reached powers.")
        double reachedWorstError,

        @Schema(description = "With targets: worstRatio at the reached powers. Above 1, the commands miss a target.")
        @Nullable
        Double reachedWorstRatio,

        @Schema(description = "The sum of the scheduled users' reached powers, in W.")
        double reachedTotalPowerWatts,

        @Schema(description = "The slots that the commands take.")
        int slots,

        @Schema(description = "In the order of the request.")
        List<UserFeedback> users,

        @Schema(description = "By slot, then by RNTI. A group gets none in a slot in which it stays put.")
        List<DciMessage> messages) {

    @Schema(description = "One DCI format 2_2.")
    record DciMessage(
            @Schema(description = "When to send it, from slot 0.")
            int slot,

            @Schema(description = "The TPC-PUSCH-RNTI of its group.")
            int rnti,

            @Schema(description = "The padded payload as 0 and 1, first bit first.")
            String bits,

            @Schema(description = "The 24 CRC bits after masking, likewise.")
            String crc) {

        static DciMessage of(Message message) {
            return new DciMessage(
                    message.slot(),
                    message.rnti(),
                    message.dci().payloadText(),
                    message.dci().crcText());
        }
    }

    static FeedbackAnswer of(FeedbackPlan plan) {
        Commands commands = plan.commands();
        return new FeedbackAnswer(
                plan.reached().worstError(),
                Verdict.worstRatio(plan.reached()),
                plan.reached().totalPowerWatts(),
                commands.slots(),
                IntStream.range(0, plan.courses().size())
                        .mapToObj(user -> UserFeedback.of(plan, commands, user))
                        .toList(),
                asText(commands.messages()));
    }

    /** A view, since a large cell's messages take several times more memory as text. */
    private static List<DciMessage> asText(List<Message> messages) {
        return new AbstractList<>() {
            @Override
            public DciMessage get(int index) {
                return DciMessage.of(messages.get(index));
            }

            @Override
            public int size() {
                return messages.size();
            }
        };
    }
}
