package dev.lcpa.ops.http;

import dev.lcpa.ops.Limits;
import dev.lcpa.ops.RequestMemory;
import org.apache.coyote.ContinueResponseTiming;
import org.apache.coyote.UpgradeProtocol;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.apache.coyote.http2.Http2Protocol;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.boot.tomcat.autoconfigure.TomcatServerProperties;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.web.servlet.HandlerExceptionResolver;

@Configuration(proxyBeanMethods = false)
class HttpConfiguration {

    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> exchangeValve(
            Traffic traffic, Connections connections, Limits limits) {
        return factory -> {
            factory.setProtocol(ApiProtocol.class.getName());
            factory.addEngineValves(new ExchangeValve(traffic, connections, limits));
            factory.addProtocolHandlerCustomizers(protocol -> connections.watch((AbstractHttp11Protocol<?>) protocol));
            // A client that asks before it uploads is spared the upload when the answer is a refusal.
            factory.addProtocolHandlerCustomizers(protocol -> ((AbstractHttp11Protocol<?>) protocol)
                    .setContinueResponseTiming(ContinueResponseTiming.ON_REQUEST_BODY_READ.toString()));
        };
    }

    /** Gives each stream of HTTP/2 what a connection of HTTP/1 has: its timeout, and a thread at once. */
    @Bean
    TomcatConnectorCustomizer http2Streams(TomcatServerProperties tomcat) {
        return connector -> {
            for (UpgradeProtocol upgrade : connector.findUpgradeProtocols()) {
                if (upgrade instanceof Http2Protocol http2 && tomcat.getConnectionTimeout() != null) {
                    long millis = tomcat.getConnectionTimeout().toMillis();
                    http2.setReadTimeout(millis);
                    http2.setWriteTimeout(millis);
                    http2.setStreamReadTimeout(millis);
                    http2.setStreamWriteTimeout(millis);
                    http2.setMaxConcurrentStreamExecution((int) http2.getMaxConcurrentStreams());
                }
            }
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
