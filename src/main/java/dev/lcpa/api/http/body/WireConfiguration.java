package dev.lcpa.api.http.body;

import dev.lcpa.ops.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

@Configuration(proxyBeanMethods = false)
class WireConfiguration implements WebMvcConfigurer {

    private final WireConverter converter;

    WireConfiguration(BodyReader reader, Limits limits) {
        converter = new WireConverter(reader, limits.bodyTimeout());
    }

    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        converters.addCustomConverter(converter);
    }

    /** A resolver that is merely added comes after Spring's own, and would never see a {@code @RequestBody}. */
    @Bean
    SmartInitializingSingleton bodyArgumentsFirst(RequestMappingHandlerAdapter adapter) {
        return () -> {
            List<HandlerMethodArgumentResolver> resolvers =
                    new ArrayList<>(Objects.requireNonNull(adapter.getArgumentResolvers()));
            resolvers.add(0, new BodyArguments(converter));
            adapter.setArgumentResolvers(resolvers);
        };
    }
}
