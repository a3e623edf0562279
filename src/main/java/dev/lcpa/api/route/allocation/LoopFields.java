package dev.lcpa.api.route.allocation;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.pdcch.SimulationSettings;
import dev.lcpa.wire.LimitExceededException;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import org.jspecify.annotations.Nullable;

@Schema(name = "PdcchSimulationSettings", description = "The conditions under which the loop is played.")
record LoopFields(
        @Schema(description = "The slots to play. Default until nothing more changes, at most 1,000.")
        @Min(1)
        @Max(100_000)
        @Nullable
        Integer slots,

        @Schema(description = "The length of a slot, in seconds. Default 0.001, as at 15 kHz subcarrier spacing.")
        @Positive
        @Max(1)
        @Nullable
        Double slotSeconds,

        @Schema(description = "The same seed misses the same messages. Default 0.") @Nullable
        Long seed,

        @Schema(description = "The chance that a device misses a message or a grant, from 0 to 1. Default 0.")
        @PositiveOrZero
        @Max(value = 1, message = "must be at most 1; it is a share, so 10% is 0.1")
        @Nullable
        Double missProbability,

        @Schema(
                description =
                        "The chance in each slot that a device obeys a command that was not sent, from 0 to 1. Default 0.")
        @PositiveOrZero
        @Max(value = 1, message = "must be at most 1; it is a share, so 10% is 0.1")
        @Nullable
        Double falseCommandProbability,

        @Schema(description = "From sending a command to its effect, in slots. Default 0.")
        @PositiveOrZero
        @Max(500)
        @Nullable
        Integer delaySlots,

        @Schema(
                description =
                        "How often the base station measures each device's power, in slots. Default 0, for never.")
        @PositiveOrZero
        @Nullable
        Integer reanchorEverySlots) {

    static final LoopFields DEFAULTS = new LoopFields(null, null, null, null, null, null, null);

    private static final int DEFAULT_MOST_SLOTS = 1000;

    SimulationSettings toSettings(int users, PdcchSettings limits) {
        int slotsAllowed = limits.userSlots() / users;
        if (requireNonNullElse(slots, 1) > slotsAllowed) {
            throw new LimitExceededException("lcpa.pdcch.user-slots", limits.userSlots(), "users times slots");
        }
        return new SimulationSettings(
                requireNonNullElse(slots, Math.min(DEFAULT_MOST_SLOTS, slotsAllowed)),
                slots == null,
                requireNonNullElse(slotSeconds, 1e-3),
                requireNonNullElse(seed, 0L),
                requireNonNullElse(missProbability, 0.0),
                requireNonNullElse(delaySlots, 0),
                requireNonNullElse(reanchorEverySlots, 0),
                requireNonNullElse(falseCommandProbability, 0.0));
    }
}
