package dev.lcpa.api.wire.cell;

import static dev.lcpa.wire.Limit.USERS;
import static dev.lcpa.wire.Limit.USERS_WITH_INTERFERENCE;
import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Receiver;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Channel",
        description =
                "G, in exactly one of five forms, or as snapshots of one form, or from snrDb. A direct gain of 0 is a user out of coverage.")
public record ChannelFields(
        @Schema(description = GAINS) @Limited({USERS_WITH_INTERFERENCE, USERS_WITH_INTERFERENCE})
        double @Nullable [][] gains,

        @Schema(description = GAINS_DB) @Limited({USERS_WITH_INTERFERENCE, USERS_WITH_INTERFERENCE})
        double @Nullable [][] gainsDb,

        @Schema(description = DIRECT_GAINS) @Limited(USERS) double @Nullable [] directGains,

        @Schema(description = DIRECT_GAINS_DB) @Limited(USERS)
        double @Nullable [] directGainsDb,

        @Valid @Nullable VectorFields vectors,

        @Schema(
                description =
                        "Equally likely fades or subbands, all of one form and size. One set of powers serves them all, and a user's rate is its mean.")
        @Limited(value = Limit.SNAPSHOTS, numbers = Limit.SNAPSHOT_SIZE)
        @Nullable
        List<@Valid SnapshotFields> snapshots,

        @Schema(
                description =
                        "Each user's measured SNR after combining, in dB, at the lower of its current power and its cap. Alone, it gives direct gains. With vectors it sets their lengths, and with snapshots their mean squared lengths.")
        @Limited(USERS)
        double @Nullable [] snrDb,

        @Schema(description = "How the antennas are combined; only with vectors. Default mrc.") @Nullable
        Receiver receiver,

        @Schema(description = ESTIMATE_ERROR + " Only with vectors.")
        @Min(-300)
        @Max(value = 0, message = BELOW_THE_VECTOR)
        @Nullable
        Double estimateErrorDb)
        implements ChannelForm {

    public static final String ESTIMATE_ERROR =
            "The power of the error in each estimated vector, over the vector's own, in dB. Default −15 for mmse and zero-forcing, and none for mrc. −300 means exact vectors.";
    public static final String BELOW_THE_VECTOR = "must be at most 0; an error with 3% of the vector's power is −15";

    /** The snapshots, or the channel itself as the only one. */
    public List<? extends ChannelForm> states() {
        return snapshots == null ? List.of(this) : snapshots;
    }

    /** Of a checked request: whether it gives the gains between users. */
    public boolean hasCrossGains() {
        ChannelForm first = states().get(0);
        return first.gains() != null || first.gainsDb() != null || first.vectors() != null;
    }

    Receiver receiverOrDefault() {
        return requireNonNullElse(receiver, Receiver.MRC);
    }
}
