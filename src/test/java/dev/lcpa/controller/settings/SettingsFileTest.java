package dev.lcpa.controller.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcpa.controller.TestSettings;
import dev.lcpa.quota.Uplink;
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
            /version               | 3                    | /version must be at most 2
            /reportPeriod          | 1                    | /reportPeriod is not a field
            /reportPeriodSeconds   | "1"                  | /reportPeriodSeconds must be a number
            /link/mcs              | {"table": "qam64"}   | /link/mcs is not a field
            /reportPeriodSeconds   | 1000                 | but is 1000; it is in seconds
            /link/durationSeconds  |                      | /link/durationSeconds is required, or in its place a targetError
            /tasks/0/curve         |                      | /tasks/0/curve is required, since there is no port
            /tasks/0/sampleBits    |                      | /tasks/0/sampleBits is required with rntis
            /tasks/0/slice         |                      | /tasks/0/slice is required with gnb
            /tasks/0/metric        | "loss"               | /tasks/0/targetError is required
            /tasks/0/slice/sd      | 16777215             | but is 16777215; leave it out
            /tasks/0/slice/sd      | "12"                 | /tasks/0/slice/sd must be a number in decimal, or six hexadecimal
            /link/resourceBlocks   |                      | /link/resourceBlocks is required
            /link/totalPowerDbm    | 30                   | /link/totalPowerDbm is not a field
            /minPercent            | 51                   | /minPercent must be at most 45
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
    void aTestCellMayUseTheSignallingSliceAndACurveMayBeOnePoint() throws Exception {
        Path file = TestSettings.write(
                folder,
                "/tasks/0/slice/sst",
                "0",
                "/testCell",
                "true",
                "/tasks/1/curve",
                "{\"points\": [{\"samples\": 100, \"error\": 0.4}]}");

        assertThat(new SettingsFile(file).settings().tasks().get(1).curve().points())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"'\"00002a\"', 42", "'\"0x2A\"', 42", "'\"000010\"', 16", "10, 10", "'\"FFFFFF\"',"})
    void anSdIsReadAsCoreNetworksWriteIt(String json, Integer sd) throws Exception {
        Path file = TestSettings.write(folder, "/tasks/0/slice/sd", json);

        assertThat(new SettingsFile(file).settings().tasks().get(0).slice().sd())
                .isEqualTo(sd);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0x2a", "000001", "1a"})
    void anSdInHexadecimalWithoutQuotesIsExplained(String typed) throws Exception {
        Path file = TestSettings.write(folder);
        Files.writeString(file, Files.readString(file).replace("\"sd\":1", "\"sd\":" + typed));

        assertThatThrownBy(() -> new SettingsFile(file)).hasMessageContaining("an sd in hexadecimal");
    }

    private Settings ofVersion1(String moreFields) throws Exception {
        String released = Files.readString(Path.of("src/test/resources/controller/settings-version-1.json"));
        return new SettingsFile(
                        Files.writeString(folder.resolve("old.json"), released.replaceFirst("\\{", "{" + moreFields)))
                .settings();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\"version\": 1, \"windowReports\": 4, \"resourceElementsPerBlock\": 180,"})
    void aFileOfVersion1OpensWithAllThatStillHasAMeaning(String moreFields) throws Exception {
        assertThat(ofVersion1(moreFields))
                .usingRecursiveComparison()
                .ignoringFields("version")
                .isEqualTo(new SettingsFile(TestSettings.write(folder, "/metricsPort", "9464")).settings());
    }

    @Test
    void aFileOfVersion1KeepsMinimumsThatNeedTheWholeBand() throws Exception {
        assertThat(ofVersion1("\"minPercent\": 50,").planner().uplink()).isEqualTo(new Uplink(51, 100, 50));
        assertThat(ofVersion1("\"minPercent\": 5,").planner().uplink()).isEqualTo(new Uplink(51, 90, 5));
    }

    @Test
    void theExampleWithNoStationSplitsAPlainUplink() throws Exception {
        assertThat(new SettingsFile(Path.of("examples/controller/no-station.json"))
                        .settings()
                        .planner()
                        .uplink())
                .isEqualTo(Uplink.PLAIN);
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
