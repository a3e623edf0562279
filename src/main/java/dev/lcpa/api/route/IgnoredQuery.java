package dev.lcpa.api.route;

import dev.lcpa.api.http.body.PostRoute;
import dev.lcpa.api.wire.cell.WarningAnswer;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Warns of a query on a route that takes everything from its body. Such calls have always been served. */
@ControllerAdvice
class IgnoredQuery implements ResponseBodyAdvice<Object> {
    /** For the answers that have no list of warnings. */
    private static final String HEADER = "X-Lcpa-Warning";

    private static final WarningAnswer WARNING = new WarningAnswer(
            "query-ignored",
            "This route reads nothing from the query after its path. Put settings in the body, as in \"solver\": {\"name\": \"mm\"}.");

    @Override
    public boolean supports(MethodParameter answer, Class<? extends HttpMessageConverter<?>> converter) {
        return answer.hasMethodAnnotation(PostRoute.class);
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object answer,
            MethodParameter declared,
            MediaType type,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        if (answer == null
                || !StringUtils.hasLength(
                        ((ServletServerHttpRequest) request).getServletRequest().getQueryString())) {
            return answer;
        }
        response.getHeaders().set(HEADER, WARNING.code());
        @Nullable
        Object[] fields = Arrays.stream(answer.getClass().getRecordComponents())
                .map(field -> withWarning(field, answer))
                .toArray();
        return BeanUtils.instantiateClass(BeanUtils.getResolvableConstructor(answer.getClass()), fields);
    }

    private static @Nullable Object withWarning(RecordComponent field, Object answer) {
        ReflectionUtils.makeAccessible(field.getAccessor());
        Object value = ReflectionUtils.invokeMethod(field.getAccessor(), answer);
        return field.getName().equals("warnings") && value instanceof List<?> others
                ? Stream.concat(Stream.of(WARNING), others.stream()).toList()
                : value;
    }
}
