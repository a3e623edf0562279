package dev.lcpa.api.body;

import dev.lcpa.ops.Limits;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
class WireConfiguration implements WebMvcConfigurer {

    private final BodyReader reader;
    private final Limits limits;

    WireConfiguration(BodyReader reader, Limits limits) {
        this.reader = reader;
        this.limits = limits;
    }

    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        converters.addCustomConverter(new WireConverter(reader, limits.bodyTimeout()));
    }
}
