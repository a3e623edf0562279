package dev.lcpa.pdcch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected powers are those of ns-3's LTE uplink power control test. */
class PowerLoopTest {

    @ParameterizedTest
    @CsvSource({"0, -1.0461", "1, 1.9539", "2, 3.9539", "3, 6.9539"})
    void anAbsoluteCommandReplacesTheCorrection(int field, double expectedDbm) {
        PowerLoop loop = new PowerLoop(Plans.device(2.9539), TpcMode.ABSOLUTE);
        loop.apply(3);
        loop.apply(field);
        assertThat(loop.powerDbm()).isCloseTo(expectedDbm, within(1e-9));
    }

    @Test
    void anAccumulatedCorrectionFreezesAtEitherLimit() {
        double[][] fieldRepeatsAndDbm = {
            {0, 20, -37.0461},
            {0, 20, -40},
            {2, 1, -39.0461},
            {3, 10, -9.0461},
            {2, 15, 5.9539},
            {3, 1, 8.9539},
            {2, 10, 18.9539},
            {2, 20, 23},
            {0, 1, 22.9539},
            {0, 20, 2.9539},
            {2, 5, 7.9539}
        };
        PowerLoop loop = new PowerLoop(Plans.device(-17.0461), TpcMode.ACCUMULATED);
        for (double[] step : fieldRepeatsAndDbm) {
            for (int i = 0; i < step[1]; i++) {
                loop.apply((int) step[0]);
            }
            assertThat(loop.powerDbm()).isCloseTo(step[2], within(1e-9));
        }
    }
}
