package dev.lcpa.wire;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.Receiver;
import dev.lcpa.learning.FitModel;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.commons.text.CaseUtils;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializerBase;

/** How an enum's constants are written in JSON and CBOR: in camel case like the fields, but for a few. */
public final class Spellings {

    private static final Map<Enum<?>, String> IRREGULAR = Map.of(
            Receiver.ZERO_FORCING, "zero-forcing",
            NrTable.QAM64_LOW_SE, "qam64LowSE",
            FitModel.POWER_FLOOR, FitModel.POWER_FLOOR.id());

    private Spellings() {}

    /** An enum outside the core can give its own spelling, by {@link JsonProperty}. */
    public static String of(Enum<?> constant) {
        JsonProperty own = FieldUtils.getField(constant.getDeclaringClass(), constant.name())
                .getAnnotation(JsonProperty.class);
        return own != null
                ? own.value()
                : IRREGULAR.getOrDefault(constant, CaseUtils.toCamelCase(constant.name(), false, '_'));
    }

    /** The constants of an enum by their spellings, in the order of their declaration. */
    public static <E> Map<String, E> choicesOf(Class<E> type) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            choices.put(of((Enum<?>) constant), constant);
        }
        return Collections.unmodifiableMap(choices);
    }

    /** Why this text is none of the choices, as a sentence without its subject. */
    public static String complaintAbout(String text, Map<String, ?> choices) {
        return "must be one of " + String.join(", ", choices.keySet()) + ", but is " + Violations.quote(text);
    }

    /** Makes a mapper write these spellings. */
    public static JacksonModule module() {
        return new SimpleModule().addSerializer(new ToStringSerializerBase(Enum.class) {
            @Override
            public String valueToString(Object constant) {
                return of((Enum<?>) constant);
            }
        });
    }
}
