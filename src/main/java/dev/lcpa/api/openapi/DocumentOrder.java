package dev.lcpa.api.openapi;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.media.Content;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Fixes the order of the document. JSON comes first, since Swagger UI and generated clients take the first type. */
@Component
class DocumentOrder implements OpenApiCustomizer {

    private static final Comparator<String> JSON_FIRST = Comparator.<String, Boolean>comparing(
                    type -> !type.equals(MediaType.APPLICATION_JSON_VALUE))
            .thenComparing(Comparator.naturalOrder());

    @Override
    public void customise(OpenAPI document) {
        Paths paths = document.getPaths();
        reorder(paths, Comparator.naturalOrder());
        document.getComponents()
                .setSchemas(new TreeMap<>(document.getComponents().getSchemas()));
        paths.values().forEach(path -> path.readOperations().forEach(DocumentOrder::putJsonFirst));
    }

    private static void putJsonFirst(Operation operation) {
        if (operation.getRequestBody() != null) {
            reorder(operation.getRequestBody().getContent(), JSON_FIRST);
        }
        operation.getResponses().values().forEach(response -> {
            Content content = response.getContent();
            if (content != null) {
                reorder(content, JSON_FIRST);
            }
        });
    }

    private static <V> void reorder(Map<String, V> linked, Comparator<String> order) {
        Map<String, V> sorted = new TreeMap<>(order);
        sorted.putAll(linked);
        linked.clear();
        linked.putAll(sorted);
    }
}
