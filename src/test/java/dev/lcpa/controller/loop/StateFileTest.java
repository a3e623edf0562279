package dev.lcpa.controller.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import dev.lcpa.controller.output.UploadState;
import dev.lcpa.controller.station.Station;
import dev.lcpa.wire.task.CurveFields;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateFileTest extends LoopContract {

    /** Leaves the file and the station as a kill would, five reports into an upload. */
    @BeforeEach
    void killAController() throws Exception {
        byte[][] saved = new byte[1][];
        answers(20, 70);
        reports(5, allBusy());
        then(() -> upload.count("svm", Metric.ERROR_RATE, 4000, CurveFields.of(Curve.of(2, 0.5)), station));
        then(() -> saved[0] = assertDoesNotThrow(() -> Files.readAllBytes(statePath())));
        run();
        Files.write(statePath(), saved[0]);
        station.minimumsBySd.putAll(Map.of(1, 20, 2, 70));
        station.highestSum = 0;
        lines.clear();
    }

    @Test
    void itGoesOnWithItsTimeCountsCurvesAndPeriods() throws Exception {
        answers(80, 0);
        then(() -> station.say(new Station.Connected()));
        reports(1, allBusy());
        expectMinimums(80, 0);

        assertThat(run()).isTrue();
        assertThat(lastQuestion().secondsLeft()).isEqualTo(594);
        assertThat(lastQuestion().periods()).hasSize(6);
        assertThat(lastQuestion().tasks().get(1).task().curve()).isEqualTo(Curve.of(2, 0.5));
        assertThat(List.of(task(0).samples(), task(1).samples())).containsExactly(220.0, 4010.0);
        assertThat(station.highestSum).isLessThanOrEqualTo(90);
        assertThat(linesWith("warning")).isEmpty();
    }

    @Test
    void theFirstFormatOpens() throws Exception {
        Files.copy(
                Path.of("src/test/resources/controller/state-version-1.json"),
                statePath(),
                StandardCopyOption.REPLACE_EXISTING);

        run();
        assertThat(upload.status().timeLeftSeconds()).isEqualTo(595);
        assertThat(List.of(task(0).samples(), task(1).samples())).containsExactly(200.0, 4000.0);
        assertThat(upload.history().tasks().get(1).percents()).containsExactly(0, 70, 70, 70, 70);
    }

    @Test
    void underOtherSettingsTheStateIsCopiedAndASliceThatHasLeftThemIsReleased() throws Exception {
        byte[] before = Files.readAllBytes(statePath());
        source = QuotaSource.LOCAL;

        assertThat(run("/tasks/1/id", "\"tree\"", "/tasks/1/slice/sd", "3")).isTrue();
        assertThat(folder.resolve("state.json.1")).hasBinaryContent(before);
        assertThat(linesWith("other settings")).singleElement().asString().contains("state.json.1");
        assertThat(List.of(task(0).samples(), task(1).samples())).containsExactly(200.0, 100.0);
        assertThat(station.minimumsBySd.values()).containsOnly(0);
    }

    @Test
    void minimumsThatCannotBeGivenBackAreNotCalledReleased() throws Exception {
        station.connected = false;

        assertThat(run()).isFalse();
        assertThat(linesWith("did not confirm")).singleElement().asString().contains("00101/1/1", "00101/1/2");
        assertThatThrownBy(() -> run("/gnb", "\"ws://127.0.0.1:1\""))
                .hasMessageContaining("may still have minimums at ws://127.0.0.1:8001");
    }

    @Test
    void aLostStateLeavesNoMinimumOnTheSlicesOfTheSettings() throws Exception {
        Files.delete(statePath());

        assertThat(run()).isTrue();
        assertThat(station.minimumsBySd.values()).containsOnly(0);
    }

    @Test
    void withNoPortAStartAfterTheEndBeginsTheNextUpload() throws Exception {
        reports(9, allBusy());
        run("/link/durationSeconds", "6");
        assertThat(upload.status().state()).isEqualTo(UploadState.DONE);

        reports(1, allBusy());
        run("/link/durationSeconds", "6");
        assertThat(upload.status().timeLeftSeconds()).isEqualTo(5);
        assertThat(task(0).samples()).isEqualTo(240);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,"claimed.*             | ''                  | is cut short
            .*                      | ''                  | is empty
            ^."version":1           | {"version":2        | format version
            "samples":200.0         | "samples":-1        | /tasks/0/samples
            "percents":.20,70.      | "percents":[20]     | one for each slice
            "reportPeriodSeconds"   | "period"            | damaged
            """)
    void aDamagedStateStopsTheStartAndIsLeftAsItIs(String pattern, String replacement, String message)
            throws Exception {
        String damaged = Files.readString(statePath()).replaceFirst(pattern, replacement);
        Files.writeString(statePath(), damaged);

        assertThatThrownBy(this::run)
                .isInstanceOf(StateFile.BadStateException.class)
                .hasMessageContaining(message);
        assertThat(statePath()).hasContent(damaged);
    }
}
