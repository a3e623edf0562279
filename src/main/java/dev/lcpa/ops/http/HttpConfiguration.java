package dev.lcpa.ops.http;

import dev.lcpa.ops.Limits;
import dev.lcpa.ops.RequestMemory;
import org.apache.coyote.ContinueResponseTiming;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.web.servlet.HandlerExceptionResolver;

@Configuration(proxyBeanMethods = false)
class HttpConfiguration {

    @Bean
    WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> exchangeValve(
            Traffic traffic, Connections connections, Limits limits) {
        return factory -> {
            factory.addEngineValves(new ExchangeValve(traffic, connections, limits));
            factory.addProtocolHandlerCustomizers(protocol -> connections.count((AbstractHttp11Protocol<?>) protocol));
            // A client that asks before it uploads is spared the upload when the answer is a refusal.
            factory.addProtocolHandlerCustomizers(protocol -> ((AbstractHttp11Protocol<?>) protocol)
                    .setContinueResponseTiming(ContinueResponseTiming.ON_REQUEST_BODY_READ.toString()));
        };
    }

    /** Last among the filters, so behind the key check. Filters are made before Spring MVC is, hence the laziness. */
    @Bean
    FilterRegistrationBean<ApiCallFilter> apiCallFilter(
            Traffic traffic,
            Limits limits,
            RequestMemory memory,
            @Lazy @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        FilterRegistrationBean<ApiCallFilter> registration =
                new FilterRegistrationBean<>(new ApiCallFilter(traffic, limits, memory, problems));
        registration.addUrlPatterns("/api/*");
        return registration;
    }
}
