package dev.lcpa.api.openapi;

import dev.lcpa.wire.Spellings;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayList;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Lists an enum's values in the document by their {@link Spellings}. */
@Component
class EnumSpellings implements ModelConverter {

    @Override
    @SuppressWarnings("unchecked")
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<Object> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        Class<?> source = Json.mapper().constructType(type.getType()).getRawClass();
        if (resolved != null && source.isEnum()) {
            resolved.setEnum(new ArrayList<>(Spellings.choicesOf(source).keySet()));
        }
        return resolved;
    }
}
