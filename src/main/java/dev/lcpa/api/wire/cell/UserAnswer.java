package dev.lcpa.api.wire.cell;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Units;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(name = "UserResult", description = "One user's power, and what it achieves with interference counted.")
public record UserAnswer(
        @Schema(description = "As in the request.") String id,
        @Schema(description = "The transmit power, in W.") double powerWatts,

        @Schema(description = "The transmit power, in dBm; absent at zero power.") @Nullable
        Double powerDbm,

        @Schema(description = "The SINR, in dB, or with snapshots its median; absent at zero power or zero gain.")
        @Nullable
        Double sinrDb,

        @Schema(description = "With link.mcs: the index of the entry at which it sends; absent if it meets none.")
        @Nullable
        Integer mcs,

        @Schema(description = "B·R, before the link's efficiency, in bit/s.")
        double rateBitsPerSecond,

        @Schema(description = "The samples that it delivers, counted in the largest sampleBits of its tasks.")
        double samples,

        @Schema(description = CURRENT_POWER) @Nullable Double currentPowerDbm,
        @Schema(description = MAX_POWER) @Nullable Double maxPowerDbm) {

    public static final String CURRENT_POWER =
            "With headroom or channel.snrDb: the current power that was used, in dBm.";
    public static final String MAX_POWER = "With headroom or channel.snrDb: the cap that was used, in dBm.";

    public static List<UserAnswer> of(PostedCell posted, Evaluation evaluation) {
        return IntStream.range(0, evaluation.cell().userCount())
                .mapToObj(user -> of(posted, evaluation, user))
                .toList();
    }

    private static UserAnswer of(PostedCell posted, Evaluation evaluation, int user) {
        double watts = evaluation.powerWatts(user);

        OptionalInt mcs = evaluation.mcs(user);
        return new UserAnswer(
                evaluation.cell().users().get(user).id(),
                watts,
                watts > 0 ? Units.wattsToDbm(watts) : null,
                decibels(evaluation.sinr(user)),
                mcs.isPresent() ? mcs.getAsInt() : null,
                evaluation.rateBitsPerSecond(user),
                evaluation.userSamples(user),
                posted.currentPowerDbm(user),
                posted.maxPowerDbm(user));
    }

    /** Absent for 0, which has no finite logarithm. */
    public static @Nullable Double decibels(double ratio) {
        return ratio > 0 ? Units.ratioToDb(ratio) : null;
    }
}
