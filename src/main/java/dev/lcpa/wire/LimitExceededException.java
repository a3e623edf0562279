package dev.lcpa.wire;

/** A request past one of the {@link Limits}. */
public final class LimitExceededException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String setting;
    private final long limit;

    public LimitExceededException(Limit limit, long value) {
        this(limit.setting(), value, limit.unit());
    }

    /** For a limit that a resource keeps in settings of its own; {@code unit} is what it counts. */
    public LimitExceededException(String setting, long limit, String unit) {
        this(
                "The request is past the limit of " + limit + " " + unit + ". Ask for less, or have the operator raise "
                        + setting + ".",
                setting,
                limit);
    }

    private LimitExceededException(String message, String setting, long limit) {
        super(message);
        this.setting = setting;
        this.limit = limit;
    }

    /** The same refusal, for a field that the limit's own words would not lead a caller to. */
    public LimitExceededException blaming(String field, long value) {
        return new LimitExceededException(
                "%s The cause is %s, which is %d and counts against that limit.".formatted(getMessage(), field, value),
                setting,
                limit);
    }

    public String setting() {
        return setting;
    }

    /** Whether the limit is on a body as a whole, so that no one part of it is to blame. */
    public boolean concernsTheWholeBody() {
        return setting.equals(Limit.BODY_SIZE.setting()) || setting.equals(Limit.REQUEST_MEMORY.setting());
    }

    public long limit() {
        return limit;
    }
}
