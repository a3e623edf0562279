package dev.lcpa.controller.station;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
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

    /** Far beyond any real rate, and small enough that no sum of them overflows. */
    private static final double LARGEST = 1e13;

    sealed interface Frame {}

    record Reports(List<Station.Report> cells) implements Frame {}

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
                Double timestamp = secondsOf(frame.path("timestamp").asString(""));
                return new Reports(listOf(frame.get("cells"))
                        .map(cell -> reportOf(cell, timestamp))
                        .toList());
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

    /** The gNB writes its own local time, with no zone. A report is of use without it. */
    private static @Nullable Double secondsOf(String timestamp) {
        try {
            return LocalDateTime.parse(timestamp).toInstant(ZoneOffset.UTC).toEpochMilli() / 1e3;
        } catch (DateTimeException | ArithmeticException unreadable) {
            return null;
        }
    }

    private static Station.Report reportOf(JsonNode cell, @Nullable Double timestamp) {
        JsonNode metrics = cell.path("cell_metrics");
        Stream<JsonNode> devices = cell.has("ue_list") ? listOf(cell.get("ue_list")) : Stream.empty();
        return new Station.Report(
                metrics.has("pci") ? (int) number(metrics, "pci", 0, LAST_PCI) : null,
                timestamp,
                devices.collect(Collectors.toMap(
                        ue -> (int) number(ue, "rnti", 0, LAST_RNTI),
                        ue -> number(ue, "ul_brate", 0, LARGEST),
                        Double::sum)));
    }

    private static double number(JsonNode parent, String name, double least, double most) {
        JsonNode value = parent.path(name);
        if (!value.isNumber() || !(value.doubleValue() >= least && value.doubleValue() <= most)) {
            throw new IllegalArgumentException(name + " is missing or out of range");
        }
        return value.doubleValue();
    }
}
