package dev.lcpa.api.route.curve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.cell.Curve;
import dev.lcpa.learning.Catalogue;
import dev.lcpa.learning.CatalogueEntry;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class CatalogueSettingsTest {

    @EnableConfigurationProperties(CatalogueSettings.class)
    static class Binding {}

    private static ApplicationContextRunner withEntry(String name, String setting) {
        return new ApplicationContextRunner()
                .withUserConfiguration(Binding.class, CatalogueConfiguration.class)
                .withPropertyValues(Stream.of(
                                "learner=YOLO",
                                "dataset=Gate",
                                "a=4",
                                "b=0.5",
                                "valid-from-samples=100",
                                "valid-to-samples=9000",
                                setting)
                        .map(value -> "lcpa.catalogue.curves." + name + "." + value)
                        .toArray(String[]::new));
    }

    @Test
    void anOperatorAddsAnEntry() {
        withEntry("yolo-gate", "c=0.02")
                .run(context -> assertThat(context.getBean(Catalogue.class)
                                .find("yolo-gate")
                                .map(CatalogueEntry::curve))
                        .contains(new Curve(4, 0.5, 0.02)));
    }

    @ParameterizedTest
    @CsvSource({
        "cnn-mnist, c=0, already taken",
        "yolo, b=-1, curves[yolo].b",
        "yolo, valid-to-samples=5, valid range",
        "yolo, flor=0.1, flor"
    })
    void aBadEntryStopsTheStart(String name, String setting, String cause) {
        withEntry(name, setting)
                .run(context -> assertThat(context).getFailure().rootCause().hasMessageContaining(cause));
    }
}
