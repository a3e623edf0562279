package dev.lcpa.schedule;

/** What the users of a pattern divide between them. */
public enum Sharing {
    /** Each has the whole band, so they take turns. */
    TIME,

    /** They lie side by side on the link's resource blocks, and a narrow grant concentrates a user's power. */
    BAND
}
