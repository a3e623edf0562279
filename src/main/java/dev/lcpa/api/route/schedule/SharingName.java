package dev.lcpa.api.route.schedule;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.lcpa.schedule.Sharing;
import org.jspecify.annotations.Nullable;

public enum SharingName {
    @JsonProperty("time")
    TIME,
    @JsonProperty("band")
    BAND;

    public static final String DESCRIPTION =
            "time: each user gets the whole band in turn. band: the users of a pattern lie side by side, which needs link.resourceBlocks. Default band where the link has those, and otherwise time.";

    public static @Nullable Sharing toSharing(@Nullable SharingName name) {
        return name == null ? null : Sharing.valueOf(name.name());
    }
}
