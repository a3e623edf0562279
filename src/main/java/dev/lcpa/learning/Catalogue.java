package dev.lcpa.learning;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The paper's look-up table of learning curves (Section III-C), immutable. */
public final class Catalogue {

    private static final int SUGGESTIONS = 3;
    private static final int LONGEST_NAME_COMPARED = 100;

    private final Map<String, CatalogueEntry> entries = new LinkedHashMap<>();

    private Catalogue(List<CatalogueEntry> all) {
        for (CatalogueEntry entry : all) {
            if (entries.put(entry.name(), entry) != null) {
                throw new IllegalArgumentException("the curve name '" + entry.name() + "' is already taken");
            }
        }
    }

    /** The paper's curves, and common pairs of learner and data set from LCDB. */
    public static Catalogue builtIn() {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (Reader table = new InputStreamReader(
                Objects.requireNonNull(Catalogue.class.getResourceAsStream("catalogue.csv")), StandardCharsets.UTF_8)) {
            return new Catalogue(
                    format.parse(table).stream().map(Catalogue::entryOf).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static CatalogueEntry entryOf(CSVRecord row) {
        return new CatalogueEntry(
                row.get("name"),
                row.get("learner"),
                row.get("dataset"),
                new Curve(number(row, "a"), number(row, "b"), number(row, "c")),
                row.get("sampleBits").isEmpty() ? null : number(row, "sampleBits"),
                number(row, "validFromSamples"),
                number(row, "validToSamples"),
                row.get("source"),
                row.get("credit"));
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    /** This catalogue and more; throws {@link IllegalArgumentException} if a name is taken. */
    public Catalogue with(List<CatalogueEntry> more) {
        return new Catalogue(
                Stream.concat(entries.values().stream(), more.stream()).toList());
    }

    public List<CatalogueEntry> entries() {
        return List.copyOf(entries.values());
    }

    public Optional<CatalogueEntry> find(String name) {
        return Optional.ofNullable(entries.get(name));
    }

    /** The names that someone who typed this one may have meant: those that contain it, then by edit distance. */
    public List<String> nearestNames(String name) {
        String typed = name.substring(0, Math.min(name.length(), LONGEST_NAME_COMPARED))
                .toLowerCase(Locale.ROOT);
        LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
        return entries.keySet().stream()
                .sorted(Comparator.comparing((String known) -> !known.contains(typed))
                        .thenComparing(known -> edits.apply(known, typed)))
                .limit(SUGGESTIONS)
                .toList();
    }

    /** Every entry, the nearest to these error rates first. One point is enough. */
    public List<Match> rank(List<Measurement> points) {
        if (points.isEmpty()) {
            throw new IllegalArgumentException("at least one point is needed");
        }
        MeasuredCurve measured = new MeasuredCurve(points, Metric.ERROR_RATE);
        double[] weights = measured.equalWeights();
        double level = measured.meanError(weights);
        return entries.values().stream()
                .map(entry -> match(entry, points, measured.rmse(entry.curve(), weights), level))
                .sorted(Comparator.comparingDouble(Match::distance))
                .toList();
    }

    private static Match match(CatalogueEntry entry, List<Measurement> points, double distance, double level) {
        double expected = 0;
        int inRange = 0;
        for (Measurement point : points) {
            expected += entry.curve().error(point.samples()) / points.size();
            inRange += entry.covers(point.samples()) ? 1 : 0;
        }
        return new Match(entry, distance, expected - level, inRange, !Tolerance.SCATTER.isExceeded(distance, level, 1));
    }
}
