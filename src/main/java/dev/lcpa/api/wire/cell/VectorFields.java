package dev.lcpa.api.wire.cell;

import static dev.lcpa.wire.Limit.ANTENNAS;
import static dev.lcpa.wire.Limit.USERS_WITH_INTERFERENCE;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.wire.Limited;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;

@Schema(name = "ChannelVectors", description = "h: for each of K users, N complex amplitude gains.")
public record VectorFields(
        @Schema(description = "The real parts, K×N, linear.") @NotNull @Limited({USERS_WITH_INTERFERENCE, ANTENNAS})
        double[][] re,

        @Schema(description = "The imaginary parts, K×N, linear.")
        @NotNull
        @Limited({USERS_WITH_INTERFERENCE, ANTENNAS})
        double[][] im) {

    double squaredLength(int user) {
        return Kernels.dot(re[user], re[user], re[user].length) + Kernels.dot(im[user], im[user], im[user].length);
    }
}
