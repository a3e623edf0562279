package dev.lcpa.ops;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class SettingsTest {

    @ParameterizedTest
    @CsvSource({
        "lcpa.limits.body-size=0, body-size must be greater than 0",
        "lcpa.limits.request-memory=-1MB, request-memory must be greater than 0",
        "lcpa.limits.body-timeout=0s, bodyTimeout",
        "lcpa.limits.users=many, lcpa.limits.users",
        "lcpa.admission.quick-slots=0, quickSlots",
        "lcpa.admission.long-queue=-1, longQueue",
        "lcpa.shutdown.delay=-1s, delay",
        "lcpa.warm-up.duration=1h, duration"
    })
    void aBadSettingStopsTheStartAndIsNamed(String setting, String words) {
        new ApplicationContextRunner()
                .withUserConfiguration(AllSettings.class)
                .withPropertyValues(setting)
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining(words));
    }

    @ConfigurationPropertiesScan
    static class AllSettings {}
}
