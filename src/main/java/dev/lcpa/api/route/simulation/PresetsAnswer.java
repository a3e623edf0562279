package dev.lcpa.api.route.simulation;

import dev.lcpa.simulation.Preset;
import dev.lcpa.simulation.Scenario;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(name = "PresetList", description = "The set-ups of the paper's Section VII, and two 5G NR cells.")
record PresetsAnswer(
        @Schema(description = "The default comes first.") List<Entry> presets) {

    @Schema(name = "Preset", description = "A scenario to start from.")
    record Entry(
            @Schema(description = "The value for preset.") String name,

            @Schema(description = "What it holds, and where the paper uses it.")
            String summary,

            @Schema(description = "N, the base station's antennas.")
            int antennas,

            @Schema(description = "K, the users.") int userCount,
            @Schema(description = "T, in seconds.") double durationSeconds) {

        static Entry of(Preset preset) {
            Scenario scenario = preset.scenario();
            return new Entry(
                    preset.name(),
                    preset.summary(),
                    scenario.antennas(),
                    scenario.userCount(),
                    scenario.link().durationSeconds());
        }
    }
}
