package dev.lcpa.api.route.schedule;

import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.api.wire.cell.UserAnswer;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Units;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(name = "ScheduledUser", description = "What one user gets over the whole duration.")
record UserShare(
        @Schema(description = "As in the request.") String id,

        @Schema(
                description =
                        "Its mean share of all blocks, from 0 to 1. In turns on the whole band, that is its share of the duration.")
        double share,

        @Schema(description = "Its mean rate over the duration, before the link's efficiency, in bit/s.")
        double rateBitsPerSecond,

        @Schema(description = "The samples that it delivers, counted in the largest sampleBits of its tasks.")
        double samples,

        @Schema(description = "Its mean power over the duration, in W: what the upload costs its battery.")
        double meanPowerWatts,

        @Schema(description = "The same in dBm; absent if it never sends.") @Nullable
        Double meanPowerDbm,

        @Schema(description = UserAnswer.CURRENT_POWER) @Nullable
        Double currentPowerDbm,

        @Schema(description = UserAnswer.MAX_POWER) @Nullable
        Double maxPowerDbm) {

    static List<UserShare> of(PostedCell posted, Evaluation means, double[] shares) {
        return IntStream.range(0, shares.length)
                .mapToObj(user -> new UserShare(
                        posted.cell().users().get(user).id(),
                        shares[user],
                        means.rateBitsPerSecond(user),
                        means.userSamples(user),
                        means.powerWatts(user),
                        means.powerWatts(user) > 0 ? Units.wattsToDbm(means.powerWatts(user)) : null,
                        posted.currentPowerDbm(user),
                        posted.maxPowerDbm(user)))
                .toList();
    }
}
