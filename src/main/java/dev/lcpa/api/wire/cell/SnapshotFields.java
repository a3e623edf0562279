package dev.lcpa.api.wire.cell;

import static dev.lcpa.wire.Limit.USERS;
import static dev.lcpa.wire.Limit.USERS_WITH_INTERFERENCE;

import dev.lcpa.wire.Limited;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import org.jspecify.annotations.Nullable;

@Schema(name = "ChannelSnapshot", description = "One fade or subband, in exactly one of five forms.")
public record SnapshotFields(
        @Schema(description = GAINS) @Limited({USERS_WITH_INTERFERENCE, USERS_WITH_INTERFERENCE})
        double @Nullable [][] gains,

        @Schema(description = GAINS_DB) @Limited({USERS_WITH_INTERFERENCE, USERS_WITH_INTERFERENCE})
        double @Nullable [][] gainsDb,

        @Schema(description = DIRECT_GAINS) @Limited(USERS) double @Nullable [] directGains,

        @Schema(description = DIRECT_GAINS_DB) @Limited(USERS)
        double @Nullable [] directGainsDb,

        @Valid @Nullable VectorFields vectors)
        implements ChannelForm {}
