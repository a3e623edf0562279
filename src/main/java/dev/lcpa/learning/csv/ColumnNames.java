package dev.lcpa.learning.csv;

import org.jspecify.annotations.Nullable;

/** The caller's choice of columns, by their headers, for a file in which the usual names are missing or not enough. */
public record ColumnNames(
        @Nullable String size,
        @Nullable String error,
        @Nullable String accuracy) {

    public static final ColumnNames USUAL = new ColumnNames(null, null, null);
}
