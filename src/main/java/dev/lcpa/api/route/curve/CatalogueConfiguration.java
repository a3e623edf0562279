package dev.lcpa.api.route.curve;

import dev.lcpa.learning.Catalogue;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class CatalogueConfiguration {

    @Bean
    Catalogue catalogue(CatalogueSettings settings) {
        return Catalogue.builtIn()
                .with(settings.curves().entrySet().stream()
                        .map(entry -> entry.getValue().named(entry.getKey()))
                        .toList());
    }
}
