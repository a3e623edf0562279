package dev.lcpa.learning.csv;

import java.util.List;
import java.util.Map;

/**
 * What was made of a file's columns, by their names.
 *
 * @param values one column, or one for each fold
 * @param isAccuracy whether they hold one minus the error
 * @param labels each column that tells several curves apart, with its labels
 */
public record ColumnsRead(
        List<String> all, String size, List<String> values, boolean isAccuracy, Map<String, List<String>> labels) {}
