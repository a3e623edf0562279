package dev.lcpa.api.openapi;

import dev.lcpa.api.http.PostRoute;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Puts the files that a {@link PostRoute} names into the document, so that each example is written once. */
@Component
class RequestExamples implements OperationCustomizer {

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        PostRoute route = handler.getMethodAnnotation(PostRoute.class);
        if (route != null) {
            MediaType json = operation.getRequestBody().getContent().get("application/json");
            for (int i = 0; json != null && i < route.examples().length; i++) {
                json.addExamples(route.examples()[i], load(route.examples()[i]));
            }
        }
        return operation;
    }

    private static Example load(String name) {
        try (InputStream file = new ClassPathResource("examples/" + name + ".json").getInputStream()) {
            return new Example().value(Json.mapper().readTree(file));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
