package dev.lcpa.controller.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import dev.lcpa.controller.output.UploadState;
import dev.lcpa.controller.output.UploadStatus;
import dev.lcpa.quota.Loop;
import dev.lcpa.wire.task.CurveFields;
import dev.lcpa.wire.task.PointFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tasks with no RNTIs, whose trainers say what has arrived. A slice delivers 10 or 40 samples for each point of its share. */
class TrainersTest extends LoopContract {

    private static final String[] IDS = {"slow", "fast"};

    private final double[] held = new double[2];
    private final List<List<PointFields>> points = List.of(new ArrayList<>(), new ArrayList<>());
    private Curve truth = Curve.of(7.3, 0.69);

    private boolean runWith(String link, String slow, String fast) throws Exception {
        String tasks = "[{\"id\": \"slow\", %s \"slice\": %s1}}, {\"id\": \"fast\", %s \"slice\": %s2}}]";
        String slice = "{\"plmn\": \"00101\", \"sst\": 1, \"sd\": ";
        return run(
                "/port",
                "1",
                "/link",
                "{\"resourceBlocks\": 51" + link + "}",
                "/tasks",
                tasks.formatted(slow, slice, fast, slice));
    }

    private boolean runForAWhile() throws Exception {
        String curve = "\"curve\": {\"a\": 7.3, \"b\": 0.69},";
        return runWith(", \"durationSeconds\": 100", curve, curve);
    }

    private static String target(double error) {
        return "\"targetError\": " + error + ",";
    }

    private void deliver() {
        int[] percents = {station.minimum(1), station.minimum(2)};
        for (int m = 0; m < 2 && upload.status().state() == UploadState.UPLOADING; m++) {
            held[m] += (m == 0 ? 1000 : 4000) * Loop.withLending(m, percents);
        }
        report(Map.of());
    }

    private void tell(int m) {
        upload.count(IDS[m], Metric.ERROR_RATE, held[m], null, station);
    }

    private void tellWithAPoint(int m) {
        points.get(m).add(new PointFields(held[m], truth.error(held[m])));
        upload.count(
                IDS[m],
                Metric.ERROR_RATE,
                held[m],
                new CurveFields(null, null, null, null, List.copyOf(points.get(m)), null),
                station);
    }

    private void measure(int count) {
        times(count, this::deliver, () -> tellWithAPoint(0), () -> tellWithAPoint(1));
    }

    @Test
    void countsThatComeAtDifferentTimesGiveTheTrueRatesOfEachPeriod() throws Exception {
        times(
                25,
                this::deliver,
                () -> tell(0),
                () -> tell(0),
                this::deliver,
                this::deliver,
                () -> tell(1),
                this::deliver);

        runForAWhile();
        assertThat(lastQuestion().periods())
                .hasSizeGreaterThan(10)
                .allSatisfy(period -> assertThat(period.samples()[1] / period.seconds())
                        .isCloseTo(4000 * Loop.withLending(1, period.percents()), within(1e-6)));
        assertThat(held[0]).isGreaterThan(0.92 * 80_000);
    }

    @Test
    void aTaskHasAnEqualShareUntilItsPointsCanTellAndTheUploadEndsAtItsTargets() throws Exception {
        measure(2);
        expectMinimums(45, 45);
        then(() -> assertThat(upload.status().secondsToTargets()).isNull());
        measure(13);
        then(() -> assertThat(upload.status().elapsedSeconds() + upload.status().secondsToTargets())
                .isBetween(36.0, 44.0));
        measure(30);
        expectMinimums(0, 0);
        then(() -> assertThat(upload.status().state()).isEqualTo(UploadState.DONE));
        then(() -> assertThat(upload.status().elapsedSeconds()).isBetween(38.0, 44.0));
        then(() -> upload.startNext(10.0));
        measure(1);

        runWith("", target(truth.error(30_000)), target(truth.error(30_000)));
        assertThat(upload.status().timeLeftSeconds()).isEqualTo(9);
        assertThat(task(0).samples()).isEqualTo(held[0]).isGreaterThan(30_000);
    }

    @Test
    void aFittedFloorAboveATargetEndsTheUploadOnceTheOthersAreMet() throws Exception {
        truth = new Curve(7.3, 0.69, 0.05);
        measure(90);
        expectMinimums(0, 0);

        runWith("", target(0.04), target(0.053));
        assertThat(upload.status().state()).isEqualTo(UploadState.OUT_OF_REACH);
        assertThat(upload.status().tasks())
                .extracting(UploadStatus.TaskStatus::targetMet)
                .containsExactly(false, true);
        assertThat(warningCodes()).containsExactly("target-out-of-reach");
    }

    @Test
    void threeMeasurementsInARowMeetATargetThatTheFitMisses() throws Exception {
        Function<Integer, CurveFields> endingWith = good -> new CurveFields(
                null,
                null,
                null,
                null,
                IntStream.range(0, 40)
                        .mapToObj(i -> new PointFields(1000.0 + 20 * i, i < 40 - good ? 0.1 : 0.05))
                        .toList(),
                null);
        then(() -> upload.count("slow", Metric.ERROR_RATE, 1780, endingWith.apply(2), station));
        then(() -> assertThat(task(0).targetMet()).isFalse());
        then(() -> upload.count("slow", Metric.ERROR_RATE, 1780, endingWith.apply(3), station));

        runWith("", target(0.06), target(0.06));
        assertThat(task(0).error()).isGreaterThan(0.06);
        assertThat(task(0).targetMet()).isTrue();
    }

    @Test
    void aTargetThatWouldTakeYearsIsOutOfReachToo() throws Exception {
        measure(60);

        runWith("", target(1e-8), target(0.1));
        assertThat(upload.status().state()).isEqualTo(UploadState.OUT_OF_REACH);
    }

    @Test
    void anUploadStallsWhenNothingArrivesAndGoesOnWhenSomethingDoes() throws Exception {
        measure(5);
        times(61, () -> report(Map.of()), () -> tell(0), () -> tell(1));
        expectMinimums(0, 0);
        then(() -> assertThat(upload.status().state()).isEqualTo(UploadState.STALLED));
        then(() -> held[0]++);
        then(() -> tell(0));

        runWith("", target(0.001), target(0.001));
        assertThat(upload.status().state()).isEqualTo(UploadState.UPLOADING);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aSilentTrainerDrawsAWarningAndItsTaskAnEqualShare(int silent) throws Exception {
        times(10, this::deliver, () -> tell(0), () -> tell(1));
        times(20, this::deliver, () -> tell(1 - silent));
        then(() -> assertThat(warningCodes()).contains("trainer-silent"));
        then(() -> assertThat(station.minimum(silent + 1)).isBetween(44, 46));
        times(20, this::deliver, () -> tell(0), () -> tell(1));
        then(() -> assertThat(station.minimum(1)).isGreaterThan(60));

        runForAWhile();
        assertThat(warningCodes()).isEmpty();
    }

    @Test
    void withNoStationThePercentagesArePublishedAndNothingIsCommanded() throws Exception {
        station.connected = false;
        Runnable send = () -> {
            IntStream.range(0, 2).forEach(m -> held[m] += (m == 0 ? 10 : 40) * task(m).quotaPercent());
            report(Map.of());
        };
        times(40, send, () -> tell(0), () -> tell(1));
        then(() -> assertThat(task(0).quotaPercent()).isBetween(78, 88));
        then(() -> assertThat(task(0).quotaPercent() + task(1).quotaPercent()).isEqualTo(100));

        String task = "{\"id\": \"%s\", \"curve\": {\"a\": 7.3, \"b\": 0.69}}";
        run(
                "/gnb",
                null,
                "/port",
                "1",
                "/link/resourceBlocks",
                null,
                "/tasks",
                "[" + task.formatted("slow") + "," + task.formatted("fast") + "]");
        assertThat(station.commands).isEmpty();
    }
}
