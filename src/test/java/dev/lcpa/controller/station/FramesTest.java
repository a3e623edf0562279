package dev.lcpa.controller.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramesTest {
    @Test
    void aReportIsReadWithOrWithoutGrantsAndDevices() {
        String frame = """
                {"cells": [{"cell_metrics": {"pci": 7}, "ue_list": [
                  {"rnti": 68, "pusch_snr_db": 12.5, "last_phr": -3, "ul_mcs": 9, "ul_ri": 2.0, "ul_brate": 4e6, "ul_nof_ok": 18, "ul_nof_nok": 2, "bsr": 0, "cqi": 15},
                  {"rnti": 69, "last_phr": 4, "ul_mcs": 0, "ul_ri": 1.0, "ul_brate": 0.0, "ul_nof_ok": 0, "ul_nof_nok": 0, "bsr": 0}]},
                  {"cell_metrics": {"pci": 8}}], "timestamp": "2026-01-01T00:00:00.000"}""";

        assertThat(Frames.read(frame))
                .isEqualTo(new Frames.Reports(List.of(
                        new Station.Report(7, 1_767_225_600.0, Map.of(68, 4e6, 69, 0.0)),
                        new Station.Report(8, 1_767_225_600.0, Map.of()))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"du": {}}                                      | unknown
            {"cells": [                                     | malformed
            [1, 2]                                          | malformed
            ''                                              | malformed
            {"cells": 3}                                    | malformed
            {"cells": [{"ue_list": [null]}]}                | malformed
            {"cells": [{"ue_list": [{"rnti": "68"}]}]}      | malformed
            {"cells": [{"ue_list": [{"rnti": 1e999}]}]}     | malformed
            """)
    void otherFramesAreSkipped(String frame, String cause) {
        assertThat(Frames.read(frame)).isEqualTo(new Frames.Skipped(cause));
    }

    @Test
    void aCommandNamesOneSliceAndOnlyItsMinimum() {
        assertThat(Frames.minimum(new SliceId("00101", 1, null), 40))
                .isEqualTo("{\"cmd\":\"rrm_policy_ratio_set\",\"policies\":{\"resourceType\":\"PRB\","
                        + "\"rRMPolicyMemberList\":[{\"plmn\":\"00101\",\"sst\":1}],\"min_prb_policy_ratio\":40}}");
        assertThat(Frames.read("{\"error\": \"no\"}")).isEqualTo(new Frames.Reply(null, "no"));
    }
}
