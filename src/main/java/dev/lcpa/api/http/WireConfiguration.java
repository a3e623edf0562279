package dev.lcpa.api.http;

import dev.lcpa.ops.Limits;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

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
}
