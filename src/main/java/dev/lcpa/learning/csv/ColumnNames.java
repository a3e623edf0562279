package dev.lcpa.learning.csv;

import dev.lcpa.cell.Metric;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The caller's choice of columns, by their headers, for a file in which the usual names are missing or not enough.
 * A star in the name of the values stands for any text.
 *
 * @param curve the curve to read: each is a label, {@code column:label}, a table's title or a model's name in the header
 * @param metric null to let the column's name say
 */
public record ColumnNames(
        @Nullable String size,
        @Nullable String error,
        @Nullable String accuracy,
        List<String> curve,
        @Nullable Metric metric) {}
