package dev.lcpa.controller.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcpa.quota.Uplink;
import dev.lcpa.wire.InvalidRequestException;
import dev.lcpa.wire.Violations;
import java.util.List;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Rewrites the two things that a settings file may hold and {@link Settings} does not: version 1, and an sd in hexadecimal. */
final class SettingsText {

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    /** Version 1 modelled the radio, which is now learnt from what arrives. */
    private static final List<String> RADIO_FIELDS = List.of("resourceElementsPerBlock", "windowReports");

    private static final List<String> RADIO_FIELDS_OF_THE_LINK =
            List.of("bandwidthHz", "efficiency", "mcs", "noisePowerDbm", "noisePowerWatts");

    /** Six digits, as TS 29.571 §5.4.4.2 has it, or fewer after 0x. */
    private static final Pattern HEXADECIMAL = Pattern.compile("(?i)\\p{XDigit}{6}|0x\\p{XDigit}{1,6}");

    private static final Pattern UNQUOTED_HEXADECIMAL = Pattern.compile("(?i)\"sd\"\\s*:\\s*(0\\w|\\d*[a-f])");

    private static final String SD_FORMS =
            "a number in decimal, or six hexadecimal digits in quotes, such as \"00002a\"";

    /** TS 23.003 §28.4.2 keeps this for a slice that has none. */
    private static final int NO_SD = 0xFFFFFF;

    private SettingsText() {}

    /** Text that is not an object comes back as it is, for the strict reader to say why. */
    static byte[] inTodaysForm(byte[] text) {
        JsonNode tree;
        try {
            tree = JSON.readTree(text);
        } catch (JacksonException malformed) {
            if (UNQUOTED_HEXADECIMAL
                    .matcher(new String(text, UTF_8).replace("\0", ""))
                    .find()) {
                throw new InvalidRequestException(
                        "", "has an sd in hexadecimal, which JSON has no numbers for; write " + SD_FORMS);
            }
            return text;
        }
        if (!(tree instanceof ObjectNode settings)) {
            return text;
        }
        JsonNode before = tree.deepCopy();
        for (int m = 0; m < settings.path("tasks").size(); m++) {
            if (settings.path("tasks").path(m).path("slice") instanceof ObjectNode slice
                    && slice.path("sd").isString()) {
                readHexadecimal(slice, "/tasks/" + m + "/slice/sd");
            }
        }
        if (settings.path("version").asInt(1) <= 1
                && settings.path("link") instanceof ObjectNode link
                && link.has("mcs")) {
            migrate(settings, link);
        }
        return tree.equals(before) ? text : JSON.writeValueAsBytes(tree);
    }

    private static void readHexadecimal(ObjectNode slice, String pointer) {
        String digits = slice.path("sd").asString();
        if (!HEXADECIMAL.matcher(digits).matches()) {
            throw new InvalidRequestException(pointer, "must be " + SD_FORMS + ", but is " + Violations.quote(digits));
        }
        int sd = Integer.parseInt(digits.replaceFirst("(?i)^0x", ""), 16);
        if (sd == NO_SD) {
            slice.remove("sd");
        } else {
            slice.put("sd", sd);
        }
    }

    /** Every file of version 1 has a table. Its minimums could fill the whole band, and be less than a block. */
    private static void migrate(ObjectNode settings, ObjectNode link) {
        settings.remove(RADIO_FIELDS);
        link.remove(RADIO_FIELDS_OF_THE_LINK);
        int slices = (int) settings.path("tasks")
                .valueStream()
                .map(task -> task.path("slice"))
                .distinct()
                .count();
        int blocks = link.path("resourceBlocks").asInt(0);
        int least = settings.path("minPercent").asInt(0);
        int band = settings.path("bandPercent").asInt(100);
        if (blocks < 1 || least < 1 || band < 1 || band > 100 || slices < 1 || (long) slices * least > band) {
            return;
        }
        if (Uplink.of(blocks, null, least).objectionTo(slices).isPresent()) {
            settings.put("bandPercent", band);
        }
        if (Uplink.of(blocks, band, least).objectionTo(slices).isPresent()) {
            settings.put("minPercent", 0);
        }
    }
}
