package dev.lcpa.api.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** On a record with one component: the body is one of two requests, by whether it has a field, and is held there. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface TwoForms {

    String field();

    Class<?> with();

    Class<?> without();
}
