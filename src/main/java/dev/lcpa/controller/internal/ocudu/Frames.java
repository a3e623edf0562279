package dev.lcpa.controller.internal.ocudu;

import dev.lcpa.controller.internal.station.DeviceReport;
import dev.lcpa.controller.internal.station.SliceId;
import dev.lcpa.controller.internal.station.Station;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The JSON of OCUDU's remote control, as at its commit 9b0cfa60. */
final class Frames {
    static final String SUBSCRIBE = "metrics_subscribe";
    static final String SET_QUOTA = "rrm_policy_ratio_set";

    private static final JsonMapper JSON = JsonMapper.shared();
    private static final int LAST_RNTI = 65_535;
    private static final int LAST_PCI = 1007;

    /** Far beyond any real count or rate, and small enough that no sum of them overflows. */
    private static final double LARGEST = 1e13;

    sealed interface Frame {}

    record Reports(List<Station.Period> cells) implements Frame {}

    /** The command is absent if the station could not read it, and the error if it succeeded. */
    record Reply(@Nullable String command, @Nullable String error) implements Frame {}

    /** The cause is one of a few fixed words. */
    record Skipped(String cause) implements Frame {}

    private Frames() {}

    static String subscription() {
        return JSON.createObjectNode().put("cmd", SUBSCRIBE).toString();
    }

    /** It names no maximum, which would cap the downlink too. */
    static String minimum(SliceId slice, int percent) {
        ObjectNode command = JSON.createObjectNode().put("cmd", SET_QUOTA);
        ObjectNode policy = command.putObject("policies").put("resourceType", "PRB");
        ObjectNode member = policy.putArray("rRMPolicyMemberList")
                .addObject()
                .put("plmn", slice.plmn())
                .put("sst", slice.sst());
        if (slice.sd() != null) {
            member.put("sd", slice.sd());
        }
        policy.put("min_prb_policy_ratio", percent);
        return command.toString();
    }

    static Frame read(String text) {
        try {
            JsonNode frame = JSON.readTree(text);
            if (frame.has("cells")) {
                return new Reports(
                        listOf(frame.get("cells")).map(Frames::periodOf).toList());
            }
            return frame.has("cmd") || frame.has("error")
                    ? new Reply(textOf(frame.get("cmd")), textOf(frame.get("error")))
                    : new Skipped(frame.isObject() ? "unknown" : "malformed");
        } catch (JacksonException | IllegalArgumentException malformed) {
            return new Skipped("malformed");
        }
    }

    private static @Nullable String textOf(@Nullable JsonNode value) {
        return value == null ? null : value.isString() ? value.asString() : value.toString();
    }

    private static Stream<JsonNode> listOf(JsonNode value) {
        if (!value.isArray() || !value.valueStream().allMatch(JsonNode::isObject)) {
            throw new IllegalArgumentException("not a list of objects");
        }
        return value.valueStream();
    }

    private static Station.Period periodOf(JsonNode cell) {
        JsonNode metrics = cell.path("cell_metrics");
        return new Station.Period(
                metrics.has("pci") ? (int) number(metrics, "pci", 0, LAST_PCI) : null,
                cell.has("ue_list")
                        ? listOf(cell.get("ue_list")).map(Frames::deviceOf).toList()
                        : List.of());
    }

    private static DeviceReport deviceOf(JsonNode ue) {
        return new DeviceReport(
                (int) number(ue, "rnti", 0, LAST_RNTI),
                ue.hasNonNull("pusch_snr_db") ? number(ue, "pusch_snr_db", -200, 200) : null,
                ue.hasNonNull("last_phr") ? number(ue, "last_phr", -100, 100) : 0,
                (int) number(ue, "ul_mcs", 0, LARGEST),
                ue.hasNonNull("ul_ri") ? Math.max(1, number(ue, "ul_ri", 0, LARGEST)) : 1,
                number(ue, "ul_brate", 0, LARGEST),
                (long) number(ue, "ul_nof_ok", 0, LARGEST),
                (long) number(ue, "ul_nof_nok", 0, LARGEST),
                number(ue, "bsr", 0, LARGEST) > 0);
    }

    private static double number(JsonNode parent, String name, double least, double most) {
        JsonNode value = parent.path(name);
        if (!value.isNumber() || !(value.doubleValue() >= least && value.doubleValue() <= most)) {
            throw new IllegalArgumentException(name + " is missing or out of range");
        }
        return value.doubleValue();
    }
}
