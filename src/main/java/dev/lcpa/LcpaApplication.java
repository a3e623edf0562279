package dev.lcpa;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public final class LcpaApplication {

    private LcpaApplication() {}

    public static void main(String[] args) {
        SpringApplication.run(LcpaApplication.class, args);
    }
}
