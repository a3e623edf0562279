package dev.lcpa.ops;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.properties.BoundConfigurationProperties;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.stereotype.Component;

/** Warns at the start of settings that are unknown, lack a unit, or contradict each other. */
@Component
class SettingsReview implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(SettingsReview.class);

    /** It ends before anything else, which could be a value after a mistyped equals sign. */
    private static final Pattern OWN_NAME = Pattern.compile("(?i)lcpa[._-][\\w.\\[\\]-]{0,100}");

    private record Order(String smaller, String larger, String otherwise) {}

    private static final List<Order> ORDERS = List.of(
            new Order(
                    "lcpa.limits.default-time-limit-ms",
                    "lcpa.limits.max-time-limit-ms",
                    "calls get the second as their default"),
            new Order(
                    "lcpa.limits.max-time-limit-ms", "lcpa.shutdown.timeout", "a shutdown can cut off accepted calls"),
            new Order("lcpa.fits.csv-bytes", "lcpa.limits.body-size", "the second is the limit for a CSV file too"),
            new Order(
                    "lcpa.limits.users-with-interference",
                    "lcpa.limits.users",
                    "the second is the limit for every cell"),
            new Order(
                    "lcpa.limits.users-with-mmse",
                    "lcpa.limits.users-with-interference",
                    "the second is the limit with MMSE too"),
            new Order("lcpa.limits.body-size", "lcpa.limits.request-memory", "the largest bodies can never be read"));

    private final ConfigurableApplicationContext context;

    SettingsReview(ConfigurableApplicationContext context) {
        this.context = context;
    }

    @Override
    public void afterSingletonsInstantiated() {
        KnownSettings known = new KnownSettings(context);
        Map<String, ConfigurationProperty> bound = new TreeMap<>();
        Objects.requireNonNull(BoundConfigurationProperties.get(context))
                .getAll()
                .forEach((name, property) -> bound.put(name.toString(), property));
        warnOfUnknown(known, bound.keySet());
        bound.forEach((name, property) -> {
            if (known.valueOf(name) instanceof Duration duration
                    && !duration.isZero()
                    && property.getValue().toString().strip().matches("\\+?\\d+")) {
                LOG.warn(
                        "{} has no unit, so it means {} ms. Add one, as in {}s.",
                        name,
                        duration.toMillis(),
                        duration.toMillis());
            }
        });
        for (Order order : ORDERS) {
            if (known.valueOf(order.larger()) != null
                    && known.amountOf(order.smaller()) > known.amountOf(order.larger())) {
                LOG.warn("{} is above {}, so {}.", order.smaller(), order.larger(), order.otherwise());
            }
        }
    }

    private void warnOfUnknown(KnownSettings known, Set<String> bound) {
        Set<String> used = bound.stream().map(KnownSettings::squashed).collect(Collectors.toSet());
        context.getEnvironment().getPropertySources().stream()
                .flatMap(source -> source instanceof EnumerablePropertySource<?> listed
                        ? Arrays.stream(listed.getPropertyNames())
                        : Stream.<String>empty())
                .map(OWN_NAME::matcher)
                .filter(Matcher::lookingAt)
                .map(Matcher::group)
                .filter(name -> !used.contains(KnownSettings.squashed(name)))
                .distinct()
                .forEach(name -> {
                    String nearest = known.nearestTo(name);
                    LOG.warn(
                            "{} is not a setting, and is ignored. The nearest one is {}, or as a variable {}.",
                            name,
                            nearest,
                            nearest.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"));
                });
    }
}
