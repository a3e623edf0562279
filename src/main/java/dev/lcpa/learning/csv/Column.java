package dev.lcpa.learning.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/**
 * A column, and what its name says that it holds.
 *
 * @param index from 0
 * @param levels its cells in the rows of the header, from the top
 * @param words those of its name that are in the vocabulary
 * @param model the others, which tell one model's column from another's
 */
record Column(int index, String name, List<String> levels, List<String> words, Set<Word> meanings, List<String> model) {
    static final int UNFIT = Integer.MAX_VALUE;
    private static final Pattern PREFIX = Pattern.compile("^(.{0,200}([./:]| - |__))?(max_)?");

    /** Trackers write "run-a - val_acc", but "1 - AUC" is one name. */
    private static final Pattern AFTER_RUN = Pattern.compile("(?<!^1|\\(1) - ");

    private static final Set<Word> OF_A_SIZE = EnumSet.range(Word.TRAINING, Word.FILLER);

    /** In a name with several, as "Brier score" and "squared error" are, the first of these counts. */
    private static final List<Word> MEASURES =
            List.of(Word.LOSS, Word.OPEN_SCORE, Word.SCORE, Word.ACCURACY, Word.ERROR, Word.RESULT);

    static Column of(int index, List<String> levels) {
        List<String> words = new ArrayList<>();
        Set<Word> meanings = EnumSet.noneOf(Word.class);
        List<String> model = new ArrayList<>();
        List<List<String>> byLevel = levels.stream()
                .flatMap(level -> Stream.of(AFTER_RUN.split(level, 2)))
                .map(Word::split)
                .toList();
        for (List<String> level : byLevel) {
            // Beside a level that names the measure, "SE-ResNet" is a model's name and no standard error.
            boolean namesAModel = level.stream().map(Word::of).anyMatch(Column::isForeign)
                    && byLevel.stream()
                            .anyMatch(other -> !other.equals(level)
                                    && other.stream().map(Word::of).anyMatch(MEASURES::contains));
            boolean inModel = false;
            for (String word : level) {
                Word meaning = Word.of(word);
                // The number and the letter in "ResNet50" and "YOLOv8n" belong to the name.
                inModel = isForeign(meaning)
                        || (inModel && (meaning == Word.NUMBER || (word.length() == 1 && meaning != Word.PERCENT)))
                        || (namesAModel && meaning != Word.HELD_OUT && meaning != Word.TRAINING);
                (inModel ? model : words).add(word);
                meanings.add(inModel && meaning != Word.MODEL ? Word.UNKNOWN : meaning);
            }
        }
        return new Column(index, String.join(" ", levels), levels, words, meanings, model);
    }

    static Column named(String name) {
        return of(0, List.of(name));
    }

    static List<String> namesOf(List<Column> columns) {
        return columns.stream()
                .map(Column::name)
                .filter(StringUtils::isNotEmpty)
                .toList();
    }

    private static boolean isForeign(Word meaning) {
        return meaning == Word.UNKNOWN || meaning == Word.MODEL;
    }

    /** Once the caller has chosen it as a curve, it holds results whatever its model is called, and if it has no other name. */
    Column asACurve(String choice) {
        List<String> unnamed =
                levels.stream().map(level -> Strings.CI.remove(level, choice)).toList();
        Column rest = of(index, unnamed);
        Set<Word> more = EnumSet.of(Word.MEAN);
        more.addAll(rest.meanings);
        return !mayHoldValues() && !mayHoldSizes()
                ? new Column(index, name, levels, rest.words, more, List.of())
                : this;
    }

    boolean says(Word... anyOf) {
        return Stream.of(anyOf).anyMatch(meanings::contains);
    }

    /** {@link Word#UNKNOWN} if it names none. */
    Word measure() {
        return MEASURES.stream().filter(meanings::contains).findFirst().orElse(Word.UNKNOWN);
    }

    boolean namesAMeasure() {
        return measure() != Word.UNKNOWN;
    }

    boolean mayHoldSizes() {
        return sizeRank() != UNFIT;
    }

    boolean mayHoldValues() {
        return valueRank() != UNFIT;
    }

    /** The cell in the header's lowest row that has one. */
    String ownName() {
        return levels.isEmpty() ? "" : levels.get(levels.size() - 1);
    }

    /** The name and place, for a message. */
    String quoted() {
        return "%s (column %s)".formatted(Cells.quote(name), index + 1);
    }

    /** How surely it counts training samples: the lower, the surer. */
    int sizeRank() {
        int rank = ownSizeRank();
        if (rank != UNFIT || says(Word.HELD_OUT)) {
            return rank;
        }
        // An unknown prefix, as in "exp.train_size", is harmless if the rest is beyond doubt or in a row of its own.
        int last = named(PREFIX.matcher(ownName()).replaceFirst("")).ownSizeRank();
        return last == 0 || (last != UNFIT && levels.size() > 1) ? last + 1 : UNFIT;
    }

    /** The zeros that its sizes leave out, as those of "Samples (k)" do. */
    int zerosLeftOut() {
        return says(Word.MILLIONS) ? 6 : says(Word.THOUSANDS) ? 3 : 0;
    }

    private int ownSizeRank() {
        if (!OF_A_SIZE.containsAll(meanings)) {
            return UNFIT;
        }
        boolean ofData = says(Word.TRAINING, Word.DATA);
        boolean counts = says(Word.SIZE, Word.COUNT);
        boolean sure = says(Word.SAMPLES) || (ofData && counts) || (says(Word.TRAINING) && says(Word.DATA));
        if (says(Word.PERCENT, Word.FRACTION)) {
            return ofData || counts || sure ? 4 : UNFIT;
        }
        return sure ? 0 : counts ? 2 : UNFIT;
    }

    /** How surely it says how good a model is on unseen data: the lower, the surer. */
    int valueRank() {
        boolean isNamed = namesAMeasure();
        List<Word> order = order();
        // In "train/val_acc", the first word only names the job that logged it.
        if (order.lastIndexOf(Word.TRAINING) > order.lastIndexOf(Word.HELD_OUT)
                || says(Word.SPREAD, Word.ASIDE, Word.COUNT, Word.SIZE)
                || (says(Word.ERROR) && says(Word.ACCURACY, Word.SCORE, Word.OPEN_SCORE))
                || (!isNamed && says(Word.SAMPLES, Word.EPOCH, Word.FRACTION))) {
            return UNFIT;
        }
        if (isNamed || says(Word.HELD_OUT)) {
            return !isNamed ? 2 : says(Word.HELD_OUT) ? 0 : 1;
        }
        return model.isEmpty() && says(Word.NUMBER, Word.MEAN) ? 3 : UNFIT;
    }

    /** The place of the number that follows a word such as "fold"; −1 if there is none. */
    int foldPlace() {
        int repeat = Collections.indexOfSubList(order(), List.of(Word.REPEAT, Word.NUMBER));
        return repeat < 0 ? -1 : repeat + 1;
    }

    /** The meaning of each of its words. */
    List<Word> order() {
        return words.stream().map(Word::of).toList();
    }

    /** Its words without the number of its fold, or else without its last number. One curve's folds share them. */
    List<String> foldStem() {
        int place = foldPlace() >= 0 ? foldPlace() : order().lastIndexOf(Word.NUMBER);
        return Stream.concat(
                        model.stream(), IntStream.range(0, words.size()).mapToObj(i -> i == place ? "#" : words.get(i)))
                .toList();
    }
}
