package dev.lcpa.controller.internal.loop;

import static dev.lcpa.controller.TestSettings.FIRST_RNTI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Units;
import dev.lcpa.controller.TestSettings;
import dev.lcpa.controller.internal.Log;
import dev.lcpa.controller.internal.Metrics;
import dev.lcpa.controller.internal.quota.LocalQuotas;
import dev.lcpa.controller.internal.quota.QuotaSource;
import dev.lcpa.controller.internal.settings.SettingsFile;
import dev.lcpa.controller.internal.station.DeviceReport;
import dev.lcpa.controller.internal.station.Station;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ControllerTest {
    /** MCS 11 of the qam256 table, in 132 resource elements. */
    private static final double BITS_PER_BLOCK = 132 * 6 * 466 / 1024.0;

    @TempDir
    Path folder;

    private final ScriptedStation station = new ScriptedStation();
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final List<QuotaSource.Question> questions = new ArrayList<>();
    private QuotaSource source = new LocalQuotas();

    /** 100 grants of this width in a period of one second. */
    private static DeviceReport device(int number, double width, boolean hasData) {
        return new DeviceReport(FIRST_RNTI + number, 10.0, 0, 11, 1, 100 * width * BITS_PER_BLOCK, 100, 0, hasData);
    }

    private static List<DeviceReport> allBusy() {
        return IntStream.range(0, 4)
                .mapToObj(number -> device(number, 12, true))
                .toList();
    }

    private void then(Runnable step) {
        station.script.add(step);
    }

    private void reports(int count, List<DeviceReport> devices) {
        IntStream.range(0, count).forEach(i -> then(() -> station.say(new Station.Period(1, devices))));
    }

    /** From then on, the source gives the two slices these percentages. */
    private void answers(int first, int second) {
        then(() ->
                source = question -> new QuotaSource.Answer(Map.of("00101/1/1", first, "00101/1/2", second), Map.of()));
    }

    private void expectMinimums(int first, int second) {
        then(() -> assertThat(List.of(station.minimum(1), station.minimum(2))).containsExactly(first, second));
    }

    /** Plays the script, and then stops the controller. */
    private boolean run(String... changes) throws Exception {
        PrintStream lines = new PrintStream(output, true, StandardCharsets.UTF_8);
        Controller controller = new Controller(
                new SettingsFile(TestSettings.write(folder, changes)),
                station,
                question -> {
                    questions.add(question);
                    return source.solve(question);
                },
                false,
                () -> station.nanos,
                new Log(lines, lines),
                new Metrics());
        then(controller::stop);
        return controller.run();
    }

    private List<String> linesWith(String text) {
        return output.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.contains(text))
                .toList();
    }

    private QuotaSource.Question lastQuestion() {
        return questions.get(questions.size() - 1);
    }

    @Test
    void itCountsWhatArrivedAndPlansTheTimeThatIsLeft() throws Exception {
        reports(3, allBusy());
        then(() -> assertThat(station.minimum(1) + station.minimum(2)).isBetween(95, 100));

        assertThat(run()).isTrue();
        assertThat(lastQuestion().link().durationSeconds()).isEqualTo(597);
        assertThat(lastQuestion().tasks().get(0).historicalSamples())
                .isCloseTo(100 + 3 * 2 * 1200 * BITS_PER_BLOCK / 96_000, within(1e-9));
        assertThat(lastQuestion().senders().get(0).report().snrDb())
                .hasSize(3)
                .allSatisfy(snrDb -> assertThat(snrDb).isCloseTo(10 + Units.ratioToDb(12), within(1e-9)));
        assertThat(linesWith("597.00 s left"))
                .singleElement()
                .asString()
                .matches(".*cnn: 127 samples, error 0.0\\d+, quota \\d+%.*svm.*");
        assertThat(station.minimumsBySd.values()).containsOnly(0);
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
    void aDeviceKeepsItsWindowThroughPeriodsWithNoGrantAndIsDroppedWithNoData() throws Exception {
        reports(
                5,
                List.of(
                        new DeviceReport(FIRST_RNTI, 10.0, 6, 11, 2, 90 * 2 * 10 * BITS_PER_BLOCK, 90, 10, true),
                        device(2, 5, true)));
        reports(9, List.of(new DeviceReport(FIRST_RNTI, null, 6, 0, 1, 0, 0, 0, true), device(2, 5, false)));
        then(() -> assertThat(station.minimum(2)).isZero());

        run("/windowReports", "3");

        assertThat(lastQuestion().senders()).singleElement().satisfies(sender -> {
            assertThat(sender.report().snrDb()).hasSize(3).allMatch(snrDb -> Math.abs(snrDb - 26) < 1e-9);
            assertThat(sender.report().blockErrorRate()).isEqualTo(0.1);
        });
        assertThat(lastQuestion().tasks().get(1).userIds()).isEmpty();
    }

    @Test
    void aSliceThatWasNeverMeasuredGetsTheLeastWithinTheBandThatIsAllowed() throws Exception {
        reports(1, List.of(device(0, 12, true), new DeviceReport(FIRST_RNTI + 2, null, 0, 0, 1, 0, 0, 0, true)));
        then(() -> assertThat(station.minimum(2)).isEqualTo(5));

        run("/minPercent", "5", "/bandPercent", "60");

        assertThat(station.highestSum).isBetween(55, 60);
        assertThat(lastQuestion().link().resourceBlocks()).isEqualTo(31);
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

        run();

        assertThat(linesWith("no report for 61 s")).hasSize(1);
    }

    @Test
    void aChangedFileGivesATrueCountANewRntiAndANewSliceAndABadOneChangesNothing() throws Exception {
        reports(2, allBusy());
        then(() -> TestSettings.write(folder, "/tasks/0/sampleBits", "-1"));
        reports(1, allBusy());
        then(() -> TestSettings.write(
                folder, "/tasks/0/historicalSamples", "5000", "/tasks/1/rntis", "[17930]", "/tasks/1/slice/sd", "3"));
        reports(1, List.of(device(0, 1, true), device(9, 1, true)));
        then(() -> assertThat(List.of(station.minimum(2), Integer.signum(station.minimum(3))))
                .containsExactly(0, 1));

        run();

        assertThat(linesWith("/tasks/0/sampleBits")).singleElement().asString().contains("stay in force");
        assertThat(lastQuestion().tasks().get(0).historicalSamples())
                .isCloseTo(5000 + 100 * BITS_PER_BLOCK / 96_000, within(1e-9));
        assertThat(lastQuestion().tasks().get(1).historicalSamples())
                .isCloseTo(100 + (3 * 2400 + 100) * BITS_PER_BLOCK / 192_000, within(1e-9));
        assertThat(lastQuestion().tasks().get(1).userIds()).containsExactly("17930");
    }

    @Test
    void itWarnsOnceOfEachRntiThatItCannotPlaceAndOfAQuotaWithNoEffect() throws Exception {
        answers(90, 10);
        reports(9, List.of(device(0, 12, true), device(1, 12, true), device(2, 12, true), device(7, 12, true)));

        run("/tasks/0/id", "\"two\\nlines\"");

        assertThat(linesWith("is in no task")).singleElement().asString().contains("17928 (0x4608)");
        assertThat(linesWith("does not report")).singleElement().asString().contains("17924");
        assertThat(linesWith("no effect")).singleElement().asString().contains("00101/1/1", "90%", "50%");
        assertThat(linesWith("lines")).hasSize(9).allMatch(line -> line.contains(" s left |"));
    }

    @Test
    void aQuotaThatIsKeptDrawsNoWarningAndOtherCellsDoNotCount() throws Exception {
        answers(75, 25);
        reports(9, List.of(device(0, 18, true), device(1, 18, true), device(2, 6, true), device(3, 6, true)));
        then(() -> station.say(new Station.Period(2, allBusy())));

        run();

        assertThat(linesWith("warning")).singleElement().asString().contains("PCI 2");
        assertThat(linesWith(" s left |")).hasSize(9);
    }
}
