package dev.lcpa.api.route.allocation;

import dev.lcpa.wire.Checked;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import dev.lcpa.wire.Messages;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "Cells to solve, each on its own.")
record BatchRequest(
        @ArraySchema(
                arraySchema =
                        @Schema(
                                description =
                                        "Allocation requests. The time limit of each counts from when its turn comes."),
                schema = @Schema(implementation = AllocationRequest.class))
        @NotEmpty(message = Messages.NOT_EMPTY)
        @Limited(Limit.BATCH_REQUESTS)
        List<Checked<AllocationRequest>> requests,

        @Schema(description = "The time for the whole batch, waiting included, in ms. Default and at most 60,000.")
        @Positive
        @Nullable
        Double timeLimitMs) {}
