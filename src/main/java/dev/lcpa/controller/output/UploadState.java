package dev.lcpa.controller.output;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/** Where an upload stands. Only while it is uploading do the slices have quotas. */
public enum UploadState {
    @JsonProperty("uploading")
    UPLOADING,

    /** Its time is up, or every target is met. */
    @JsonProperty("done")
    DONE,

    /** Every target that can be met is, and some cannot. */
    @JsonProperty("out-of-reach")
    OUT_OF_REACH,

    /** The tasks that still need samples have stopped getting any. */
    @JsonProperty("stalled")
    STALLED;

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
