package dev.lcpa.api.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.core.annotation.AliasFor;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;

/** A POST route that reads and writes JSON or CBOR. Its {@code @RequestBody} record arrives fully checked. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@RequestMapping(
        method = RequestMethod.POST,
        consumes = {MediaType.APPLICATION_JSON_VALUE, MediaType.APPLICATION_CBOR_VALUE})
public @interface PostRoute {

    @AliasFor(annotation = RequestMapping.class)
    String[] path();

    @AliasFor(annotation = RequestMapping.class)
    String[] produces() default {MediaType.APPLICATION_JSON_VALUE, MediaType.APPLICATION_CBOR_VALUE};

    /** Requests that succeed as they are, for the OpenAPI document: files in {@code examples/}, without ".json". */
    String[] examples();
}
