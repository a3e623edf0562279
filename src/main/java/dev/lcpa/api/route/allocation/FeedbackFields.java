package dev.lcpa.api.route.allocation;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.pdcch.DciFormat;
import dev.lcpa.pdcch.FeedbackOptions;
import dev.lcpa.pdcch.TpcAddress;
import dev.lcpa.pdcch.TpcMode;
import dev.lcpa.pdcch.TpcTransport;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "FeedbackSettings",
        description =
                "Asks for the PDCCH messages that take the devices to their powers. Each user then needs currentPowerDbm or headroom.")
public record FeedbackFields(
        @Schema(
                description =
                        "What carries the commands. group, the default: DCI format 2_2. grant: each device's own uplink grants, with no RNTIs or messages.")
        @Nullable
        TpcTransport transport,

        @Schema(description = "How devices read a TPC command. Default accumulated.") @Nullable
        TpcMode mode,

        @Schema(
                description =
                        "The size of CORESET 0 in resource blocks, which fixes the size of a message. Default 48.")
        @Min(1)
        @Max(DciFormat.MOST_RESOURCE_BLOCKS)
        @Nullable
        Integer coresetResourceBlocks,

        @Schema(description = "Whether each block starts with the closed-loop indicator. Default false.") @Nullable
        Boolean closedLoopBit,

        @Schema(description = "The most slots that the commands may take. Default as many as needed.") @Min(1) @Nullable
        Integer maxSlots,

        @Schema(description = "The first RNTI to assign to users without one. Default 40960 (0xA000).")
        @Min(1)
        @Max(TpcAddress.LAST_RNTI)
        @Nullable
        Integer firstTpcRnti,

        @Schema(description = "RNTIs that are in use, and so are never assigned.") @Limited(Limit.USERS) @Nullable
        List<@Min(1) @Max(0xFFFF) Integer> reservedRntis) {

    public static final FeedbackFields DEFAULTS = new FeedbackFields(null, null, null, null, null, null, null);

    public FeedbackOptions toOptions() {
        FeedbackOptions defaults = FeedbackOptions.DEFAULTS;
        return new FeedbackOptions(
                requireNonNullElse(mode, defaults.mode()),
                new DciFormat(
                        requireNonNullElse(
                                coresetResourceBlocks, defaults.format().coresetResourceBlocks()),
                        Boolean.TRUE.equals(closedLoopBit)),
                requireNonNullElse(maxSlots, defaults.maxSlots()),
                requireNonNullElse(firstTpcRnti, defaults.firstRnti()),
                requireNonNullElse(transport, defaults.transport()),
                reservedRntis == null ? Set.of() : Set.copyOf(reservedRntis));
    }
}
