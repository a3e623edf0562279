package dev.lcpa.wire;

/** The words that several records share. */
public final class Messages {
    public static final String POSITIVE = "must be greater than 0 (at least {value})";
    public static final String ID_LENGTH = "must have {min} to {max} characters";
    public static final String NOT_EMPTY = "must have at least one entry";
    public static final String MOST_BLOCKS = "must be at most {value}, the most that a 5G NR carrier has";
    public static final String A_SHARE = "must be at most 1; it is a share, so 2% is 0.02";

    public static final String SLACK =
            "The share by which the worst error or ratio may end above its least, where the other tasks gain more by that. From 0 to 1. By default it is 0.02 where a floor decides, and otherwise 0.";

    private Messages() {}
}
