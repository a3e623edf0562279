package dev.lcpa.api.wire.cell;

import static dev.lcpa.ops.Limit.ANTENNAS;
import static dev.lcpa.ops.Limit.USERS;
import static dev.lcpa.ops.Limit.USERS_WITH_INTERFERENCE;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.lcpa.api.http.body.Limited;
import dev.lcpa.cell.Receiver;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Channel",
        description = "G, in exactly one of five forms. A direct gain of 0 is a user out of coverage.")
public record ChannelFields(
        @Schema(description = "K×K linear power gains; row k, column l is user l as heard while decoding user k.")
        @Limited({USERS_WITH_INTERFERENCE, USERS_WITH_INTERFERENCE})
        double @Nullable [][] gains,

        @Schema(description = "As gains, in dB.") @Limited({USERS_WITH_INTERFERENCE, USERS_WITH_INTERFERENCE})
        double @Nullable [][] gainsDb,

        @Schema(description = "K linear power gains, with no interference.") @Limited(USERS)
        double @Nullable [] directGains,

        @Schema(description = "As directGains, in dB.") @Limited(USERS)
        double @Nullable [] directGainsDb,

        @Valid @Nullable Vectors vectors,

        @Schema(description = "How the antennas are combined; only with vectors. Default mrc.") @Nullable
        ReceiverName receiver) {

    @Schema(name = "ChannelVectors", description = "h: for each of K users, N complex amplitude gains.")
    public record Vectors(
            @Schema(description = "The real parts, K×N, linear.") @NotNull @Limited({USERS_WITH_INTERFERENCE, ANTENNAS})
            double[][] re,

            @Schema(description = "The imaginary parts, K×N, linear.")
            @NotNull
            @Limited({USERS_WITH_INTERFERENCE, ANTENNAS})
            double[][] im) {}

    public enum ReceiverName {
        @JsonProperty("mrc")
        MRC,
        @JsonProperty("zero-forcing")
        ZERO_FORCING,
        @JsonProperty("mmse")
        MMSE;

        public static Receiver orDefault(@Nullable ReceiverName name) {
            return name == null ? Receiver.MRC : Receiver.valueOf(name.name());
        }
    }
}
