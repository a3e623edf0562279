package dev.lcpa.api.openapi;

import dev.lcpa.wire.Records;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.RefUtils;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Nullness;
import org.springframework.stereotype.Component;

/** Marks each field of a record as required unless it is {@link Nullable}, so that the document follows the types. */
@Component
class RequiredFields implements ModelConverter {

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        Class<?> source = Json.mapper().constructType(type.getType()).getRawClass();
        if (resolved != null && source.isRecord()) {
            Schema<?> model = resolved.get$ref() == null
                    ? resolved
                    : context.getDefinedModels()
                            .get(RefUtils.extractSimpleName(resolved.get$ref()).getLeft());
            if (model != null) {
                model.setRequired(requiredOf(source).toList());
            }
        }
        return resolved;
    }

    private static Stream<String> requiredOf(Class<?> type) {
        return Arrays.stream(type.getRecordComponents())
                .filter(field -> Nullness.forMethodReturnType(field.getAccessor()) != Nullness.NULLABLE)
                .flatMap(field -> field.getName().equals(Records.INLINE)
                        ? requiredOf(field.getType())
                        : Stream.of(field.getName()));
    }
}
