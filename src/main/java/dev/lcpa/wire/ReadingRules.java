package dev.lcpa.wire;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What bounds the reading of a record, and checks it once it is read. */
public interface ReadingRules {

    long most(Limit limit);

    /** Claims heap for what is about to be built; see {@link Footprint}. */
    void charge(long bytes);

    /** The checks that follow those of the record's annotations. */
    void check(Object value, Violations violations);

    /** Returns the record if neither its reading nor its checks found a fault; otherwise throws them all. */
    default Object requireValid(@Nullable Object value, Violations violations) {
        if (value != null) {
            FieldConstraints.SHARED.check(value, violations);
            check(value, violations);
        }
        violations.throwIfAny();
        return Objects.requireNonNull(value);
    }
}
