package dev.lcpa.ops.http;

import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.ExceptionTranslationFilter;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.servlet.HandlerExceptionResolver;

@Configuration(proxyBeanMethods = false)
class AccessConfiguration {

    private static final String SCHEME_NAME = "apiKey";

    /** No cookies, sessions or pages are behind the key, so the filters that protect those are left out. */
    @Bean
    SecurityFilterChain apiChain(
            HttpSecurity http, ApiKeys keys, @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        RequestMatcher guarded =
                keys.areRequired() ? PathPatternRequestMatcher.pathPattern("/api/**") : request -> false;
        return http.securityMatcher(guarded)
                .addFilterBefore(new BearerKeyFilter(keys), ExceptionTranslationFilter.class)
                .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .exceptionHandling(handling -> handling.authenticationEntryPoint(
                        (request, response, failure) -> problems.resolveException(request, response, null, failure)))
                .anonymous(AbstractHttpConfigurer::disable)
                .csrf(AbstractHttpConfigurer::disable)
                .headers(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .securityContext(AbstractHttpConfigurer::disable)
                .servletApi(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .build();
    }

    /** Timing the key check would cost more than the check. */
    @Bean
    static SecurityObservationSettings noSecurityObservations() {
        return SecurityObservationSettings.noObservations();
    }

    /** Gives Swagger UI its Authorize button. */
    @Bean
    OpenApiCustomizer bearerScheme(ApiKeys keys) {
        SecurityScheme scheme = new SecurityScheme()
                .type(SecurityScheme.Type.HTTP)
                .scheme("bearer")
                .description("One of the keys in LCPA_API_KEYS. Needed only where the operator has set that.");
        return document -> {
            document.schemaRequirement(SCHEME_NAME, scheme);
            document.addSecurityItem(new SecurityRequirement().addList(SCHEME_NAME));
            if (!keys.areRequired()) {
                document.addSecurityItem(new SecurityRequirement());
            }
        };
    }
}
