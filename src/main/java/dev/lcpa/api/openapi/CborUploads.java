package dev.lcpa.api.openapi;

import static org.springframework.http.MediaType.APPLICATION_CBOR_VALUE;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import java.util.Optional;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Marks each CBOR body as bytes, so that Swagger UI asks for a file. It would otherwise send JSON text as CBOR. */
@Component
class CborUploads implements OperationCustomizer {

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        Optional.ofNullable(operation.getRequestBody())
                .map(body -> body.getContent().get(APPLICATION_CBOR_VALUE))
                .ifPresent(CborUploads::markAsBytes);
        return operation;
    }

    /** The schema is made anew, because the JSON body may share the one that is there. */
    private static void markAsBytes(MediaType cbor) {
        cbor.setSchema(new JsonSchema().$ref(cbor.getSchema().get$ref()).contentMediaType(APPLICATION_CBOR_VALUE));
    }
}
