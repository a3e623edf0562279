package dev.lcpa.wire;

import jakarta.validation.MessageInterpolator;
import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import java.lang.annotation.ElementType;
import java.util.Locale;

/**
 * Ends one run of Bean Validation once it has found more faults than an answer lists. It has no such setting, and would
 * fill the heap with those of 100,000 bad users. Each fault is counted as its message is made, and after the last one
 * no further field can be reached.
 */
final class FaultCap implements MessageInterpolator, TraversableResolver {

    private final MessageInterpolator messages;
    private int faults;

    FaultCap(MessageInterpolator messages) {
        this.messages = messages;
    }

    @Override
    public String interpolate(String template, Context context) {
        return interpolate(template, context, Locale.ENGLISH);
    }

    @Override
    public String interpolate(String template, Context context, Locale locale) {
        faults++;
        return messages.interpolate(template, context, locale);
    }

    @Override
    public boolean isReachable(Object bean, Path.Node field, Class<?> root, Path pathToBean, ElementType kind) {
        return faults < Violations.MOST;
    }

    @Override
    public boolean isCascadable(Object bean, Path.Node field, Class<?> root, Path pathToBean, ElementType kind) {
        return true;
    }
}
