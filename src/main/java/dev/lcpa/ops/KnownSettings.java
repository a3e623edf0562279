package dev.lcpa.ops;

import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationPropertiesBean;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.unit.DataSize;

/** The service's own settings, as their classes declare them. */
final class KnownSettings {
    /** By name. A value is null if it has no default, or if it is a secret, which only a class that is no record holds. */
    private final Map<String, @Nullable Object> values = new TreeMap<>();

    KnownSettings(ApplicationContext context) {
        for (ConfigurationPropertiesBean bean :
                ConfigurationPropertiesBean.getAll(context).values()) {
            String prefix = bean.getAnnotation().prefix();
            if (prefix.startsWith("lcpa")) {
                add(prefix + ".", Objects.requireNonNull(bean.getInstance()));
            }
        }
    }

    private void add(String prefix, Object settings) {
        if (settings.getClass().isRecord()) {
            for (RecordComponent field : settings.getClass().getRecordComponents()) {
                ReflectionUtils.makeAccessible(field.getAccessor());
                values.put(
                        prefix + DataObjectPropertyName.toDashedForm(field.getName()),
                        ReflectionUtils.invokeMethod(field.getAccessor(), settings));
            }
        } else {
            for (Parameter field :
                    settings.getClass().getDeclaredConstructors()[0].getParameters()) {
                values.put(prefix + DataObjectPropertyName.toDashedForm(field.getName()), null);
            }
        }
    }

    @Nullable
    Object valueOf(String name) {
        return values.get(name);
    }

    /** In bytes, milliseconds or as a plain count. */
    long amountOf(String name) {
        Object value = Objects.requireNonNull(values.get(name), name);
        return value instanceof Duration duration
                ? duration.toMillis()
                : value instanceof DataSize size ? size.toBytes() : ((Number) value).longValue();
    }

    String nearestTo(String name) {
        return Collections.min(
                values.keySet(),
                Comparator.comparingInt(
                        known -> LevenshteinDistance.getDefaultInstance().apply(squashed(known), squashed(name))));
    }

    /** What an argument, a variable and a key in a file have in common. */
    static String squashed(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
