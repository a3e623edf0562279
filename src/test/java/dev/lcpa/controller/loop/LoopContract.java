package dev.lcpa.controller.loop;

import static dev.lcpa.controller.TestSettings.FIRST_RNTI;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.cell.Warning;
import dev.lcpa.controller.TestSettings;
import dev.lcpa.controller.output.Log;
import dev.lcpa.controller.output.Outputs;
import dev.lcpa.controller.output.UploadStatus;
import dev.lcpa.controller.settings.SettingsFile;
import dev.lcpa.controller.station.Station;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that play a script against the loop, in one thread and by the script's own clock. */
abstract class LoopContract {

    @TempDir
    Path folder;

    final ScriptedStation station = new ScriptedStation();
    final List<String> lines = new ArrayList<>();
    final List<QuotaSource.Question> questions = new ArrayList<>();
    QuotaSource source = QuotaSource.LOCAL;
    SharedUpload upload;
    Outputs outputs;

    /** Four devices that each send 10 samples of the first task a second, or 5 of the second. */
    static Map<Integer, Double> allBusy() {
        return busy(0, 1, 2, 3);
    }

    static Map<Integer, Double> busy(int... numbers) {
        return Arrays.stream(numbers)
                .boxed()
                .collect(Collectors.toMap(number -> FIRST_RNTI + number, number -> 960_000.0));
    }

    void then(Runnable step) {
        station.script.add(step);
    }

    void times(int count, Runnable... steps) {
        IntStream.range(0, count).forEach(turn -> station.script.addAll(List.of(steps)));
    }

    void report(Map<Integer, Double> devices) {
        station.say(new Station.Report(1, null, devices));
    }

    void reports(int count, Map<Integer, Double> devices) {
        times(count, () -> report(devices));
    }

    /** From then on, the source gives the two slices these percentages. */
    void answers(int first, int second) {
        then(() -> source = question -> new QuotaSource.Answer(
                Map.of("00101/1/1", first, "00101/1/2", second), List.of(), OptionalDouble.empty(), List.of()));
    }

    void expectMinimums(int first, int second) {
        then(() -> assertThat(List.of(station.minimum(1), station.minimum(2))).containsExactly(first, second));
    }

    Path statePath() {
        return folder.resolve("state.json");
    }

    /** Plays the script under the example's settings with these changes, and then stops the controller. */
    boolean run(String... changes) throws Exception {
        SettingsFile file = new SettingsFile(TestSettings.write(folder, changes));
        outputs = Outputs.to(new Log(lines::add, lines::add));
        try (StateFile state = new StateFile(statePath())) {
            upload = new SharedUpload(file.settings(), state, outputs);
            QuotaSource watched = question -> {
                questions.add(question);
                return source.solve(question);
            };
            Controller controller = new Controller(file, upload, station, watched, () -> station.nanos, outputs);
            then(controller::stop);
            return controller.run();
        } finally {
            station.script.clear();
        }
    }

    List<String> linesWith(String text) {
        return lines.stream().filter(line -> line.contains(text)).toList();
    }

    List<String> warningCodes() {
        return upload.status().warnings().stream().map(Warning::code).toList();
    }

    UploadStatus.TaskStatus task(int place) {
        return upload.status().tasks().get(place);
    }

    QuotaSource.Question lastQuestion() {
        return questions.get(questions.size() - 1);
    }
}
