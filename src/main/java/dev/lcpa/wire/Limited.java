package dev.lcpa.wire;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Bounds a list or array while it is read: one limit for each level of nesting, outermost first. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Limited {

    Limit[] value();

    /** At most one limit, on all the numbers in the arrays within it together. */
    Limit[] numbers() default {};
}
