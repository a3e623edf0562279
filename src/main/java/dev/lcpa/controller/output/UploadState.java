package dev.lcpa.controller.output;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.lcpa.wire.Spellings;

/** Where an upload stands. Only while it is uploading do the slices have quotas. */
public enum UploadState {
    UPLOADING,

    /** Its time is up, or every target is met. */
    DONE,

    /** Every target that can be met is, and some cannot. */
    @JsonProperty("out-of-reach")
    OUT_OF_REACH,

    /** The tasks that still need samples have stopped getting any. */
    STALLED;

    public String id() {
        return Spellings.of(this);
    }
}
