package dev.lcpa.api.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.lcpa.wire.ShortTokens;
import dev.lcpa.wire.Spellings;
import dev.lcpa.wire.TagKeepingFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.ProblemDetailJacksonMixin;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.cbor.CBORFactory;
import tools.jackson.dataformat.cbor.CBORMapper;

/** Reads and writes the API's records, as JSON or CBOR. */
final class WireConverter implements HttpMessageConverter<Object> {

    private static final List<MediaType> TYPES =
            List.of(MediaType.APPLICATION_JSON, MediaType.APPLICATION_CBOR, MediaType.APPLICATION_PROBLEM_JSON);

    private final ObjectMapper json = configured(JsonMapper.builder(
            JsonFactory.builder().streamReadConstraints(ShortTokens.CONSTRAINTS).build()));
    private final ObjectMapper cbor = configured(CBORMapper.builder(
            new TagKeepingFactory(CBORFactory.builder().streamReadConstraints(ShortTokens.CONSTRAINTS))));
    private final BodyReader reader;
    private final Duration sendTimeout;

    WireConverter(BodyReader reader, Duration sendTimeout) {
        this.reader = reader;
        this.sendTimeout = sendTimeout;
    }

    private static ObjectMapper configured(MapperBuilder<?, ?> builder) {
        return builder.enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .addModule(Spellings.module())
                .addMixIn(ProblemDetail.class, ProblemDetailJacksonMixin.class)
                .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
                .build();
    }

    @Override
    public List<MediaType> getSupportedMediaTypes() {
        return TYPES;
    }

    @Override
    public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
        return (type == ProblemDetail.class
                        || (type.isRecord() && type.getName().startsWith("dev.lcpa.")))
                && (mediaType == null || known(mediaType) != null);
    }

    private static @Nullable MediaType known(MediaType asked) {
        for (MediaType type : TYPES) {
            if (asked.isCompatibleWith(type)) {
                return type;
            }
        }
        return null;
    }

    @Override
    public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
        return canRead(type, mediaType);
    }

    @Override
    public Object read(Class<?> type, HttpInputMessage message) throws IOException {
        InputStream body = BodyStart.checked(message);
        MediaType media = message.getHeaders().getContentType();
        boolean isCbor = MediaType.APPLICATION_CBOR.isCompatibleWith(media);
        TwoForms forms = type.getAnnotation(TwoForms.class);
        if (forms == null) {
            return reader.read(type, isCbor, () -> parserOf(body, media));
        }
        byte[] bytes = body.readAllBytes();
        Supplier<JsonParser> parser = () -> parserOf(new ByteArrayInputStream(bytes), media);
        Object form =
                reader.read(reader.hasField(forms.field(), parser) ? forms.with() : forms.without(), isCbor, parser);
        return BeanUtils.instantiateClass(BeanUtils.getResolvableConstructor(type), form);
    }

    private JsonParser parserOf(InputStream body, @Nullable MediaType type) {
        if (MediaType.APPLICATION_CBOR.isCompatibleWith(type)) {
            return ShortTokens.parserOf(cbor, body);
        }
        Charset declared = type == null ? null : type.getCharset();
        // Jackson tells the Unicode encodings apart by their first bytes, which is surer than a header.
        return declared == null || declared.name().startsWith("UTF-")
                ? json.createParser(body)
                : json.createParser(new InputStreamReader(body, declared.newDecoder()));
    }

    @Override
    public void write(Object answer, @Nullable MediaType type, HttpOutputMessage message) throws IOException {
        MediaType chosen = type == null ? MediaType.APPLICATION_JSON : known(type);
        message.getHeaders().setContentType(chosen);
        AnswerStream stream = new AnswerStream(message, sendTimeout);
        (MediaType.APPLICATION_CBOR.equals(chosen) ? cbor : json).writeValue(stream, answer);
        stream.finish();
    }
}
