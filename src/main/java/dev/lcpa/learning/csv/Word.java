package dev.lcpa.learning.csv;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a word in a column's name can mean. */
enum Word {
    ERROR("error errors err misclassification"),
    ACCURACY("accuracy accuracies acc"),
    SCORE("score scores"),
    HELD_OUT(
            "val valid validation test testing eval evaluation cv crossval holdout heldout dev oob generalization generalisation"),
    TRAINING("train training trn tr insample resubstitution"),
    /** A spread, an extreme or a change, and not the figure itself. */
    SPREAD(
            "std sd stdev stddev deviation standard se sem stderr var variance ci interval bar bars margin iqr range pm quantile percentile q min max minimum maximum best worst lower upper low high lo hi diff delta gap gain sum baseline"),
    /** Something that is measured, and is no error rate. */
    OTHER_MEASURE(
            "loss squared square absolute relative mse mae rmse r f auc auroc roc precision recall bleu perplexity time times runtime seconds sec duration message msg code step steps epoch epochs"),
    /** One of several like runs. */
    REPEAT("fold folds split run seed rep repeat repetition replicate trial iteration iter random state"),
    SAMPLES(
            "sample samples example examples instance instances image images rows records observations obs points shots labels sentences documents anchor"),
    DATA("data dataset set subset"),
    SIZE("size sizes"),
    COUNT("n v num no nr number count amount"),
    PERCENT("% percent percentage pct"),
    FRACTION("fraction frac ratio proportion share"),
    FILLER(
            "of in on the mean avg average rate classification final cross abs labeled labelled used metric metrics param params config hparams summary"),
    NUMBER(""),
    UNKNOWN("");

    private static final Pattern BOUNDARY = Pattern.compile(
            "[^\\p{L}\\p{N}%]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)|(?=%)|(?<=%)");
    private static final int LONGEST_COMPOUND = 40;
    private static final Map<String, Word> BY_SPELLING = Arrays.stream(values())
            .flatMap(word -> Arrays.stream(word.spellings.split(" "))
                    .filter(spelling -> !spelling.isEmpty())
                    .map(spelling -> Map.entry(spelling, word)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final String spellings;

    Word(String spellings) {
        this.spellings = spellings;
    }

    static Word of(String spelling) {
        return BY_SPELLING.getOrDefault(spelling, spelling.matches("\\d{1,9}") ? NUMBER : UNKNOWN);
    }

    /** A name's words in lower case, whatever separates them. */
    static List<String> split(String name) {
        String plain = name.replace("±", " pm ")
                .replace("+/-", " pm ")
                .replaceAll("(?i)st(an)?d?(ard)?[ ._-]*dev", "stddev")
                .replaceAll("(?i)h[eo]ld[ _-]out", "holdout")
                .replaceAll("(?i)top[ _-]?1(?!\\d)|@1(?!\\d)", " ");
        return BOUNDARY.splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .flatMap(word -> unglued(word).stream())
                .toList();
    }

    /** The fewest known words that spell this one, as "valacc" has them, or else the word itself. */
    private static List<String> unglued(String word) {
        if (of(word) != UNKNOWN || word.length() > LONGEST_COMPOUND) {
            return List.of(word);
        }
        Map<Integer, List<String>> byEnd = new HashMap<>(Map.of(0, List.of()));
        for (int start = 0; start < word.length(); start++) {
            List<String> before = byEnd.get(start);
            for (int end = start + 1; before != null && end <= word.length(); end++) {
                String part = word.substring(start, end);
                Word meaning = BY_SPELLING.get(part);
                // Other short words would be found inside too many names.
                if (meaning != null
                        && (part.length() > 2 || part.matches("of|cv") || (start == 0 && meaning == COUNT))) {
                    byEnd.merge(
                            end,
                            Stream.concat(before.stream(), Stream.of(part)).toList(),
                            (one, other) -> one.size() <= other.size() ? one : other);
                }
            }
        }
        return byEnd.getOrDefault(word.length(), List.of(word));
    }
}
