package dev.lcpa.wire;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.hibernate.validator.HibernateValidator;

/** Checks a request record's Bean Validation annotations, and reports each fault at its JSON Pointer. */
final class FieldConstraints {
    static final FieldConstraints SHARED = new FieldConstraints();

    /** Apart from Spring's validator, whose messages would follow the caller's or the machine's language. */
    private final ValidatorFactory factory = Validation.byProvider(HibernateValidator.class)
            .configure()
            .defaultLocale(Locale.ENGLISH)
            .enableTraversableResolverResultCache(false)
            .buildValidatorFactory();

    void check(Object request, Violations violations) {

        FaultCap cap = new FaultCap(factory.getMessageInterpolator());
        Validator validator = factory.usingContext()
                .messageInterpolator(cap)
                .traversableResolver(cap)
                .getValidator();
        Map<String, String> sorted = new TreeMap<>();
        for (ConstraintViolation<Object> violation : validator.validate(request)) {
            sorted.put(pointerTo(violation.getPropertyPath()), detailOf(violation));
        }
        sorted.forEach(violations::add);
    }

    private static String detailOf(ConstraintViolation<Object> violation) {
        Object value = violation.getInvalidValue();
        if (value == null) {
            return "is required";
        }
        String message = violation.getMessage();
        if (!(value instanceof Number number)) {
            return message;
        }
        // A hint follows the rule after a semicolon, and the value goes between them.
        int hint = message.contains(";") ? message.indexOf(';') : message.length();
        return message.substring(0, hint) + ", but is " + Violations.quote(number.doubleValue())
                + message.substring(hint);
    }

    private static String pointerTo(Path path) {
        StringBuilder pointer = new StringBuilder();
        for (Path.Node node : path) {
            if (node.getIndex() != null) {
                pointer.append('/').append(node.getIndex());
            }
            if (node.getName() != null
                    && !node.getName().startsWith("<")
                    && !node.getName().equals(Records.INLINE)) {
                pointer.append('/').append(node.getName());
            }
        }
        return pointer.toString();
    }
}
