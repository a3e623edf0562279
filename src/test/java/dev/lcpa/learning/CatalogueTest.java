package dev.lcpa.learning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.cell.Curve;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest {

    private static final Catalogue CATALOGUE = Catalogue.builtIn();

    @ParameterizedTest
    @CsvSource({
        "cnn-mnist, 9.27, 0.74, 6276",
        "svm-digits, 6.94, 0.8, 324",
        "resnet110-cifar10, 8.15, 0.44, 24584",
        "pointnet-modelnet40, 0.96, 0.24, 192008"
    })
    void holdsThePapersCurves(String name, double a, double b, double sampleBits) {
        CatalogueEntry entry = CATALOGUE.find(name).orElseThrow();
        assertThat(entry.curve()).isEqualTo(Curve.of(a, b));
        assertThat(entry.sampleBits()).isEqualTo(sampleBits);
    }

    @Test
    void everyEntryIsCreditedFallsAndMatchesItsOwnPoints() {
        assertThat(CATALOGUE.entries()).hasSizeGreaterThan(36).allSatisfy(entry -> {
            assertThat(List.of(entry.source(), entry.credit())).noneMatch(String::isBlank);
            assertThat(entry.curve().error(entry.validToSamples()))
                    .isLessThan(entry.curve().error(entry.validFromSamples()));
            Match nearest = CATALOGUE
                    .rank(FitTest.on(entry.curve(), entry.validFromSamples(), entry.validToSamples()))
                    .get(0);
            assertThat(nearest.entry()).isEqualTo(entry);
            assertThat(nearest.pointsInRange()).isEqualTo(2);
            assertThat(nearest.close()).isTrue();
        });
    }

    @Test
    void aTaskThatIsHarderThanAnyEntryShowsAsAMismatch() {
        List<Match> ranked = CATALOGUE.rank(FitTest.points(20_000, 0.9));
        assertThat(ranked).noneMatch(Match::close).allMatch(match -> match.bias() < 0);
        assertThat(ranked.stream().map(Match::distance).toList()).isSorted();
    }

    @ParameterizedTest
    @CsvSource({
        "cnn-mnsit, cnn-mnist",
        "CNN, cnn-mnist",
        "ResNet-110, resnet110-cifar10",
        "pointnet, pointnet-modelnet40"
    })
    void suggestsTheNameThatWasMeant(String typed, String meant) {
        assertThat(CATALOGUE.nearestNames(typed)).first().isEqualTo(meant);
    }
}
