package dev.lcpa.api.route.curve;

import dev.lcpa.cell.Metric;
import dev.lcpa.learning.FitModel;
import dev.lcpa.learning.Measurement;
import dev.lcpa.learning.csv.ColumnNames;
import dev.lcpa.wire.Spellings;
import dev.lcpa.wire.Violations;
import dev.lcpa.wire.task.PointFields;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonPointer;

/** The options of a CSV fit, read as strictly as a body is. A fault points at its option as if it were a field. */
final class CsvQuery {

    private static final List<String> OPTIONS = List.of(
            "model", "metric", "predictAt", "targetError", "sizeColumn", "errorColumn", "accuracyColumn", "curve");

    private static final int MOST_CURVE_LABELS = 16;

    private final Map<String, String[]> parameters;
    private final Violations violations;

    CsvQuery(Map<String, String[]> parameters, Violations violations) {
        this.parameters = parameters;
        this.violations = violations;
        parameters.forEach((name, values) -> {
            if (!OPTIONS.contains(name)) {
                violations.add(
                        JsonPointer.empty().appendProperty(name).toString(),
                        "is not an option here. The options are " + String.join(", ", OPTIONS));
            } else if (values.length > MOST_CURVE_LABELS && name.equals("curve")) {
                violations.add("/curve", "may be given at most %s times".formatted(MOST_CURVE_LABELS));
            } else if (values.length > 1 && !name.equals("predictAt") && !name.equals("curve")) {
                violations.add("/" + name, "is given twice; keep one");
            }
        });
        if (text("errorColumn") != null && text("accuracyColumn") != null) {
            violations.add("/accuracyColumn", "cannot stand beside errorColumn; keep one");
        }
    }

    ColumnNames columns() {
        return new ColumnNames(
                text("sizeColumn"),
                text("errorColumn"),
                text("accuracyColumn"),
                Arrays.stream(parameters.getOrDefault("curve", new String[0]))
                        .filter(label -> !label.isBlank())
                        .limit(MOST_CURVE_LABELS)
                        .toList(),
                choice("metric", Metric.class));
    }

    FitRequest requestFor(List<Measurement> points, Metric metric) {
        String target = text("targetError");
        return new FitRequest(
                points.stream()
                        .map(point -> new PointFields(point.samples(), point.error()))
                        .toList(),
                choice("model", FitModel.class),
                metric,
                Arrays.stream(parameters.getOrDefault("predictAt", new String[0]))
                        .flatMap(list -> Arrays.stream(list.split(",", -1)))
                        .filter(size -> !size.isBlank())
                        .mapToDouble(size -> number(size, "/predictAt"))
                        .toArray(),
                target == null ? null : number(target, "/targetError"));
    }

    private <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
        String text = text(name);
        Map<String, E> choices = Spellings.choicesOf(type);
        if (text != null && !choices.containsKey(text)) {
            violations.add("/" + name, Spellings.complaintAbout(text, choices));
        }
        return choices.get(text);
    }

    /** Forms send an option that was left empty, which counts as absent. */
    private @Nullable String text(String name) {
        String[] values = parameters.get(name);
        return values == null || values[0].isBlank() ? null : values[0];
    }

    /** NaN once the fault is reported. */
    private double number(String text, String pointer) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException notANumber) {
            violations.add(pointer, "must be a number, but is " + Violations.quote(text));
            return Double.NaN;
        }
    }
}
