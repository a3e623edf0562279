package dev.lcpa.api.route.curve;

import dev.lcpa.api.wire.cell.CurveAnswer;
import dev.lcpa.learning.CatalogueEntry;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "CatalogueEntry", description = "A learning curve that was measured in advance.")
record EntryAnswer(
        @Schema(description = "What a task's curve.name takes.")
        String name,

        @Schema(description = "The model that was trained.") String learner,

        @Schema(description = "The data that it was trained on.")
        String dataset,

        CurveAnswer curve,

        @Schema(description = "The size of one sample, in bits, where the source states it.") @Nullable
        Double sampleBits,

        @Schema(description = "The smallest size that the curve was fitted on, in samples.")
        double validFromSamples,

        @Schema(description = "The largest size that the curve was fitted on, in samples.")
        double validToSamples,

        @Schema(description = "Where the measurements are, and how they were fitted.")
        String source,

        @Schema(description = "Who made the measurements, and on what terms.")
        String credit) {

    static EntryAnswer of(CatalogueEntry entry) {
        return new EntryAnswer(
                entry.name(),
                entry.learner(),
                entry.dataset(),
                CurveAnswer.of(entry.curve()),
                entry.sampleBits(),
                entry.validFromSamples(),
                entry.validToSamples(),
                entry.source(),
                entry.credit());
    }
}
