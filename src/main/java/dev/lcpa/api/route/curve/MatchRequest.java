package dev.lcpa.api.route.curve;

import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import dev.lcpa.wire.Messages;
import dev.lcpa.wire.task.PointFields;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "A few measurements of a task whose curve is unknown.")
record MatchRequest(
        @Schema(description = "One is enough; more tell entries apart.")
        @NotEmpty(message = Messages.NOT_EMPTY)
        @Limited(Limit.FIT_POINTS)
        List<@Valid PointFields> points,

        @Schema(description = "How many entries to return. Default all.") @Positive @Nullable
        Integer limit) {}
