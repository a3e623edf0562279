package dev.lcpa.controller.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.controller.TestSettings;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /gnb                   |                      | /gnb is required
            /gnb                   | "127.0.0.1:8001"     | /gnb must be an address such as ws://
            /service               | "http://me:pw@host"  | /service must be an address
            /version               | 2                    | /version must be 1
            /reportPeriod          | 1                    | /reportPeriod is not a field
            /reportPeriodSeconds   | "1"                  | /reportPeriodSeconds must be a number
            /link/mcs              |                      | /link/mcs is required
            /link/resourceBlocks   |                      | /link/resourceBlocks is required
            /link/totalPowerDbm    | 30                   | /link/totalPowerDbm does not apply
            /minPercent            | 51                   | /minPercent must be at most 50
            /tasks                 | []                   | /tasks must have at least one
            /tasks/0/slice/sst     | 0                    | /tasks/0/slice/sst is 0
            /tasks/0/slice/plmn    | "1"                  | /tasks/0/slice/plmn must be five or six digits
            /tasks/0/curve         | {"name": "nope"}     | /tasks/0/curve/name is 'nope'
            /tasks/1/id            | "cnn"                | /tasks/1/id repeats
            /tasks/1/rntis         | [70000]              | /tasks/1/rntis/0 must be
            /tasks/1/rntis         | [5, 5]               | /tasks/1/rntis/1 names 5 a second time
            /tasks/1/rntis         | [17921]              | /tasks/1/rntis/0 is also in an earlier task
            """)
    void aBadFieldIsNamed(String pointer, String json, String message) {
        assertThatThrownBy(() -> new SettingsFile(TestSettings.write(folder, pointer, json)))
                .isInstanceOf(SettingsFile.BadSettingsException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTestCellMayUseTheSignallingSliceAndACurveMayBeMeasured() throws Exception {
        Path file = TestSettings.write(
                folder,
                "/tasks/0/slice/sst",
                "0",
                "/testCell",
                "true",
                "/version",
                "1",
                "/tasks/1/curve",
                "{\"model\": \"power\", \"points\": [{\"samples\": 100, \"error\": 0.4}, {\"samples\": 400, \"error\": 0.2}]}");

        assertThat(new SettingsFile(file)
                        .settings()
                        .tasks()
                        .get(1)
                        .toTask()
                        .curve()
                        .b())
                .isCloseTo(0.5, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aFileFromWindowsReadsTheSame(String charset) throws Exception {
        Path example = Path.of("examples/controller/settings.json");
        Path saved = Files.writeString(
                folder.resolve("saved.json"),
                "\uFEFF" + Files.readString(example).replace("\n", "\r\n"),
                Charset.forName(charset));

        assertThat(new SettingsFile(saved).settings()).isEqualTo(new SettingsFile(example).settings());
    }

    @Test
    void eachBadStateOfTheFileIsReportedOnceAndKeepsTheOldSettings() throws Exception {
        Path path = TestSettings.write(folder);
        SettingsFile file = new SettingsFile(path);
        Settings first = file.settings();

        Files.writeString(path, "{\"gnb\": ");
        assertThatThrownBy(file::reload).hasMessageContaining("The file is cut short");
        assertThat(file.reload()).isFalse();
        Files.delete(path);
        assertThatThrownBy(file::reload).hasMessageContaining("no such file");
        assertThat(file.reload()).isFalse();
        Files.write(path, new byte[2 << 20]);
        assertThatThrownBy(() -> new SettingsFile(path)).hasMessageContaining("1 MiB");
        assertThat(file.settings()).isSameAs(first);
        TestSettings.write(folder, "/gnb", "\"ws://127.0.0.1:1\"");
        assertThatThrownBy(file::reload).hasMessageContaining("/gnb cannot change");
        TestSettings.write(folder, "/holdSeconds", "3");
        assertThat(file.reload()).isTrue();
        assertThat(file.settings().holdSeconds()).isEqualTo(3);
    }
}
