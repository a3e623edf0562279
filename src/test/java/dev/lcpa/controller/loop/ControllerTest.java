package dev.lcpa.controller.loop;

import static dev.lcpa.controller.TestSettings.FIRST_RNTI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.controller.TestSettings;
import dev.lcpa.controller.station.Station;
import dev.lcpa.quota.Period;
import dev.lcpa.quota.QuotaPlanner;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControllerTest extends LoopContract {

    @Test
    void itCountsWhatArrivedAndPlansTheTimeThatIsLeftFromItsPeriods() throws Exception {
        answers(70, 10);
        reports(3, allBusy());

        assertThat(run()).isTrue();
        assertThat(lastQuestion().secondsLeft()).isEqualTo(597);
        assertThat(lastQuestion().tasks().get(0).task().historicalSamples()).isEqualTo(160);
        assertThat(lastQuestion().periods())
                .extracting(Period::percents)
                .containsExactly(new int[2], new int[] {70, 10}, new int[] {70, 10});
        assertThat(lastQuestion().periods())
                .allSatisfy(period -> assertThat(period.samples()).containsExactly(20, 10));
        assertThat(linesWith("597.00 s left"))
                .singleElement()
                .asString()
                .matches(".*cnn: 160 samples, error 0.2\\d+, quota 70%.*svm.*");
        assertThat(station.minimumsBySd.values()).containsOnly(0);
        assertThat(task(0).quotaPercent()).isZero();
    }

    @Test
    void itKeepsOnlyThePeriodsThatCount() throws Exception {
        answers(70, 10);
        then(() -> IntStream.range(0, 700).forEach(turn -> report(allBusy())));

        run("/link/durationSeconds", "1000");
        assertThat(lastQuestion().periods()).hasSize(QuotaPlanner.REMEMBERED_PERIODS);
    }

    @Test
    void theUploadEndsByItselfAndGivesTheBlocksBack() throws Exception {
        reports(9, allBusy());

        assertThat(run("/link/durationSeconds", "0.3", "/reportPeriodSeconds", "0.1"))
                .isTrue();
        assertThat(linesWith(" s left |")).hasSize(3);
        assertThat(station.highestSum).isPositive();
        assertThat(station.minimumsBySd.values()).containsOnly(0);
    }

    @Test
    void itLowersBeforeItRaisesAndOnlyWhenAChangeMatters() throws Exception {
        station.minimumsBySd.put(2, 90);
        answers(70, 30);
        reports(1, allBusy());
        answers(69, 31);
        reports(2, allBusy());
        answers(90, 10);
        reports(1, allBusy());

        run();

        assertThat(station.commands).containsExactly("1=0", "2=0", "1=70", "2=30", "2=10", "1=90", "1=0", "2=0");
        assertThat(station.highestSum).isEqualTo(100);
    }

    @Test
    void itRaisesNothingWhileALoweringIsRefused() throws Exception {
        answers(70, 30);
        reports(1, allBusy());
        then(() -> station.refuses = command -> command.startsWith("1="));
        answers(20, 80);
        reports(2, allBusy());
        expectMinimums(70, 30);
        then(() -> station.refuses = command -> false);
        reports(1, allBusy());
        expectMinimums(20, 80);

        assertThat(run()).isTrue();
        assertThat(station.highestSum).isEqualTo(100);
    }

    @Test
    void aNewConnectionGetsTheQuotasAgain() throws Exception {
        answers(70, 30);
        reports(1, allBusy());
        then(() -> {
            station.minimumsBySd.clear();
            station.say(new Station.Connected());
        });
        expectMinimums(70, 30);

        assertThat(run()).isTrue();
    }

    @Test
    void itSaysSoIfItCannotGiveTheBlocksBack() throws Exception {
        reports(1, allBusy());
        then(station::close);

        assertThat(run()).isFalse();
        assertThat(linesWith("did not confirm")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void withNoServiceItHoldsTheQuotasAndThenReleasesThem(boolean reportsGoOn) throws Exception {
        answers(70, 30);
        reports(1, allBusy());
        then(() -> source = question -> {
            throw new IOException("it is down");
        });
        reports(5, allBusy());
        expectMinimums(70, 30);
        if (reportsGoOn) {
            reports(1, allBusy());
        } else {
            then(() -> station.nanos += 5_000_000_000L);
        }
        expectMinimums(0, 0);
        answers(60, 40);
        reports(1, allBusy());
        expectMinimums(60, 40);

        run("/holdSeconds", "5");

        assertThat(linesWith("it is down")).hasSize(1);
    }

    @Test
    void aStationThatStopsReportingGetsItsBlocksBack() throws Exception {
        reports(1, allBusy());
        then(() -> station.nanos += 61_000_000_000L);
        expectMinimums(0, 0);
        answers(60, 30);
        reports(1, allBusy());
        expectMinimums(60, 30);

        run();

        assertThat(linesWith("no report for 60 s")).hasSize(1);
    }

    @Test
    void aChangedFileGivesATrueCountANewRntiAndANewSliceAndABadOneChangesNothing() throws Exception {
        reports(2, allBusy());
        then(() -> TestSettings.write(folder, "/tasks/0/sampleBits", "-1"));
        reports(1, allBusy());
        then(() -> TestSettings.write(
                folder, "/tasks/0/historicalSamples", "5000", "/tasks/1/rntis", "[17930]", "/tasks/1/slice/sd", "3"));
        reports(1, busy(0, 9));
        then(() -> assertThat(List.of(station.minimum(2), Integer.signum(station.minimum(3))))
                .containsExactly(0, 1));

        run();
        assertThat(linesWith("/tasks/0/sampleBits")).singleElement().asString().contains("stay in force");
        assertThat(List.of(task(0).samples(), task(1).samples())).containsExactly(5010.0, 135.0);
        assertThat(lastQuestion().periods()).hasSize(1);
    }

    @Test
    void aLoweredBandAppliesAtOnceThoughNoPlanOrReportComes() throws Exception {
        answers(60, 30);
        reports(1, allBusy());
        then(() -> source = question -> {
            throw new IOException("it is down");
        });
        then(() -> TestSettings.write(folder, "/minChangePercent", "50", "/bandPercent", "60"));
        expectMinimums(40, 20);

        assertThat(run("/minChangePercent", "50")).isTrue();
    }

    @Test
    void aTaskWhoseRntisVanishWhileOthersSendKeepsWhatWasLearnt() throws Exception {
        times(
                12,
                () -> report(Map.of(
                        FIRST_RNTI,
                        1e4 * (10 + station.minimum(1)),
                        FIRST_RNTI + 1,
                        0.0,
                        FIRST_RNTI + 2,
                        1e6 * (10 + station.minimum(2)),
                        FIRST_RNTI + 3,
                        0.0)));
        reports(20, busy(2, 3, 7, 8));
        then(() -> assertThat(station.minimum(1)).isGreaterThan(60));

        run("/tasks/0/id", "\"two\\nlines\"");
        assertThat(warningCodes()).containsExactlyInAnyOrder("rntis-missing", "samples-unseen");
        assertThat(linesWith("does not report"))
                .singleElement()
                .asString()
                .contains("17921 (0x4601)", "17928 (0x4608)");
        assertThat(lines).noneMatch(line -> line.contains("\n"));
        assertThat(lastQuestion().periods()).hasSize(12);
        assertThat(lastQuestion().planner().explores()).isFalse();
        assertThat(lastQuestion().tasks().get(0).task().historicalSamples()).isGreaterThan(task(0).samples() + 100);
    }

    @Test
    void aTaskWhoseDevicesHaveLeftGivesUpItsQuota() throws Exception {
        reports(3, allBusy());
        reports(9, busy(0, 1));
        then(() -> assertThat(station.minimum(2)).isZero());

        run();
        assertThat(warningCodes()).contains("task-idle");
    }

    @ParameterizedTest
    @CsvSource({"50, 0.05, 0.5", "1, 0.1, 1", "1, 0.9, 10", "1, 20, 10"})
    void timestampsThatComeMuchFasterThanThePeriodAreBelieved(String stated, double gap, double elapsed)
            throws Exception {
        IntStream.range(0, 10)
                .forEach(turn -> then(() -> station.say(new Station.Report(1, 1e9 + turn * gap, allBusy()))));

        run("/reportPeriodSeconds", stated, "/link/durationSeconds", "40");
        assertThat(upload.status().elapsedSeconds()).isCloseTo(elapsed, within(1e-6));
        assertThat(task(0).samples()).isCloseTo(100 + 20 * elapsed, within(1e-6));
        assertThat(warningCodes().contains("reports-too-fast")).isEqualTo(elapsed < 10);
    }

    @Test
    void otherCellsDoNotCount() throws Exception {
        reports(9, allBusy());
        then(() -> station.say(new Station.Report(2, null, allBusy())));

        run();
        assertThat(linesWith("warning")).singleElement().asString().contains("PCI 1", "each command reaches them all");
        assertThat(linesWith(" s left |")).hasSize(9);
    }
}
