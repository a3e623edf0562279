package dev.lcpa.api.http.body;

import jakarta.validation.Validator;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * A quick way to see that a request breaks no constraint, since a run of the validator takes a tenth of a small call.
 * It knows the common annotations, and says no to whatever it is unsure of, which leaves the verdict to the validator.
 */
final class PlainConstraints {

    private final Validator validator;
    private final Map<Class<?>, Predicate<Object>> tests = new ConcurrentHashMap<>();

    PlainConstraints(Validator validator) {
        this.validator = validator;
    }

    /** For this value and all that it holds. */
    boolean surelyHold(@Nullable Object value) {
        if (value instanceof List<?> items) {
            for (Object item : items) {
                if (!surelyHold(item)) {
                    return false;
                }
            }
        }
        return !(value instanceof Record)
                || tests.computeIfAbsent(value.getClass(), this::testOf).test(value);
    }

    private Predicate<Object> testOf(Class<?> type) {
        BeanDescriptor bean = validator.getConstraintsForClass(type);
        if (bean.hasConstraints()) {
            return request -> false;
        }
        Predicate<Object> all = request -> true;
        for (PropertyDescriptor property : bean.getConstrainedProperties()) {
            Field field = ReflectionUtils.findField(type, property.getPropertyName());
            if (field == null || constrainsItems(property)) {
                return request -> false;
            }
            ReflectionUtils.makeAccessible(field);
            Predicate<@Nullable Object> test = testOf(property);
            all = all.and(request -> test.test(ReflectionUtils.getField(field, request)));
        }
        return all;
    }

    private static boolean constrainsItems(PropertyDescriptor property) {
        return property.getConstrainedContainerElementTypes().stream()
                .anyMatch(item -> item.hasConstraints()
                        || !item.getConstrainedContainerElementTypes().isEmpty());
    }

    private Predicate<@Nullable Object> testOf(PropertyDescriptor property) {
        Predicate<@Nullable Object> all = this::surelyHold;
        for (ConstraintDescriptor<?> constraint : property.getConstraintDescriptors()) {
            all = all.and(testOf(constraint.getAnnotation()));
        }
        return all;
    }

    private static Predicate<@Nullable Object> testOf(Annotation constraint) {
        if (constraint instanceof NotNull) {
            return Objects::nonNull;
        }
        if (constraint instanceof NotEmpty) {
            return value -> value instanceof List<?> items && !items.isEmpty();
        }
        if (constraint instanceof Size size) {
            int min = size.min();
            int max = size.max();
            return value ->
                    value == null || (value instanceof String text && text.length() >= min && text.length() <= max);
        }
        if (constraint instanceof Positive || constraint instanceof PositiveOrZero) {
            return atLeast(0, constraint instanceof PositiveOrZero);
        }
        if (constraint instanceof Min min) {
            return atLeast((double) min.value(), true);
        }
        if (constraint instanceof Max max) {
            return atMost((double) max.value(), true);
        }
        if (constraint instanceof DecimalMin min) {
            return atLeast(Double.parseDouble(min.value()), min.inclusive());
        }
        if (constraint instanceof DecimalMax max) {
            return atMost(Double.parseDouble(max.value()), max.inclusive());
        }
        return value -> false;
    }

    private static Predicate<@Nullable Object> atLeast(double bound, boolean inclusive) {
        double least = inclusive ? bound : Math.nextUp(bound);
        return value -> value == null || (value instanceof Number number && number.doubleValue() >= least);
    }

    private static Predicate<@Nullable Object> atMost(double bound, boolean inclusive) {
        double most = inclusive ? bound : Math.nextDown(bound);
        return value -> value == null || (value instanceof Number number && number.doubleValue() <= most);
    }
}
