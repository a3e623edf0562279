package dev.lcpa.api.route.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.StringSchema;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Serves a simulation as CSV to a caller that accepts it, and says so in the OpenAPI document. */
@Configuration(proxyBeanMethods = false)
class CsvAnswers implements WebMvcConfigurer, OpenApiCustomizer {

    static final String TYPE = "text/csv";

    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        converters.addCustomConverter(new Converter());
    }

    @Override
    public void customise(OpenAPI document) {
        var answers = Objects.requireNonNull(document.getPaths().get(SimulationController.PATH))
                .getPost()
                .getResponses();
        Objects.requireNonNull(answers.get("200"))
                .getContent()
                .addMediaType(
                        TYPE,
                        new io.swagger.v3.oas.models.media.MediaType()
                                .schema(new StringSchema().description("One row for each mean, problem and warning.")));
    }

    private static final class Converter implements HttpMessageConverter<SimulationAnswer> {

        private static final MediaType CSV = new MediaType(MediaType.valueOf(TYPE), UTF_8);

        @Override
        public List<MediaType> getSupportedMediaTypes() {
            return List.of(CSV);
        }

        @Override
        public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
            return false;
        }

        @Override
        public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
            return type == SimulationAnswer.class && (mediaType == null || CSV.isCompatibleWith(mediaType));
        }

        @Override
        public SimulationAnswer read(Class<? extends SimulationAnswer> type, HttpInputMessage message) {
            throw new HttpMessageNotReadableException("A simulation is only written", message);
        }

        @Override
        public void write(SimulationAnswer answer, @Nullable MediaType type, HttpOutputMessage message)
                throws IOException {
            message.getHeaders().setContentType(CSV);
            SimulationTable.write(answer, new BufferedWriter(new OutputStreamWriter(message.getBody(), UTF_8)));
        }
    }
}
