package dev.lcpa.learning.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The reader's whole vocabulary: what a word in a name can mean. A spelling also matches with separators inside it, so
 * "stddev" covers "std. dev". The measures come first. They and their spellings stand in the order of preference.
 */
enum Word {
    ERROR("error errors err misclassification"),
    ACCURACY("accuracy accuracies acc"),
    /** From 0 to 1, and higher is better. */
    SCORE(
            "f1 fscore fmeasure fbeta map ap miou iou jaccard dice dsc auc auroc roc auprc aupr ndcg mrr exactmatch em bleu rouge rougel ssim precision recall sensitivity specificity"),
    /** Does not say what was measured, but is higher for a better model by convention. */
    RESULT("score scores performance value"),
    LOSS(
            "rmse rmsle mae mse msle mape smape nrmse nmse squared square absolute abserror relativeerror wer cer worderror charactererror perplexity ppl brier logloss crossentropy nll kl deviance loss losses"),
    /** At most 1, and can be negative. */
    OPEN_SCORE(
            "r2 rsquared rsquare explainedvariance mcc matthews kappa pearson pearsonr spearman spearmanr correlation"),
    HELD_OUT(
            "val valid validation cv crossval dev eval evaluation holdout heldout outofsample oob oof test testing generalization generalisation"),
    /** A spread, an extreme or a change, and not the figure itself. */
    SPREAD(
            "std sd stdev stddev standarddev deviation standarderror standarderr se sem stderr stderror var variance ci interval bar bars margin iqr range pm quantile percentile q min max minimum maximum worst lower upper low high lo hi diff difference delta gap gain drop decrease increase reduction improvement change degradation sum"),
    /** Says nothing of how good a model is, or of which one it is. */
    ASIDE(
            "time times runtime seconds sec secs minutes duration persecond latency date timestamp message msg code status note notes comment comments remark remarks imagesize"),
    EPOCH("epoch epochs step steps checkpoint ckpt"),
    MODEL(
            "model learner classifier estimator algorithm architecture method strategy task curve selftraining pretraining"),
    /** One of several like runs. */
    REPEAT("fold folds split run seed rep repeat repetition replicate trial iteration iter randomstate randomseed"),
    /** From here to FILLER, the words can stand in the name of the sizes. */
    TRAINING("train training trn tr insample resubstitution"),
    MEAN("mean avg average median"),
    SAMPLES(
            "sample samples example examples instance instances image images rows records observations obs points shots labels sentences documents docs utterances pairs patients subjects anchor"),
    DATA("data dataset set subset"),
    SIZE("size sizes len"),
    COUNT("n v num no nr number count amount"),
    THOUSANDS("thousand thousands"),
    MILLIONS("million millions"),
    PERCENT("% percent percentage pct"),
    FRACTION("fraction frac ratio proportion share"),
    FILLER(
            "of in on the rate classification final cross abs labeled labelled used metric metrics param params config hparams summary top1 neg negative root log macro micro weighted balanced sparse categorical binary multiclass"),
    NUMBER(""),
    UNKNOWN("");

    /** What names say by their signs. */
    private static final List<Map.Entry<Pattern, String>> SIGNS = List.of(
            Map.entry(Pattern.compile("±|\\+/-"), " pm "),
            Map.entry(Pattern.compile("@1(?!\\d)"), " "),
            Map.entry(Pattern.compile("(?<=^|\\()1 ?[-−] ?\\p{L}[\\w^]*"), " error "),
            Map.entry(Pattern.compile("[(\\[](?i:k|[x×] ?1[, ]?000|'?000s?)[)\\]]"), " thousands "),
            Map.entry(Pattern.compile("[(\\[]M[)\\]]"), " millions "),
            // YOLO measures these on its validation set, and marks only its losses so.
            Map.entry(Pattern.compile("^metrics/(?=mAP|precision|recall|accuracy_top)"), "val "));

    private static final Pattern BOUNDARY = Pattern.compile(
            "[^\\p{L}\\p{N}%]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)|(?=%)|(?<=%)");
    private static final int MOST_PIECES = 3;
    private static final int LONGEST_COMPOUND = 40;
    private static final int LONGEST_NAME = 200;
    private static final Map<String, Word> BY_SPELLING = Arrays.stream(values())
            .flatMap(word -> word.spellings.stream().map(spelling -> Map.entry(spelling, word)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> spellings;

    Word(String spellings) {
        this.spellings = spellings.isEmpty() ? List.of() : List.of(spellings.split(" "));
    }

    static Word of(String spelling) {
        return BY_SPELLING.getOrDefault(spelling, Character.isDigit(spelling.charAt(0)) ? NUMBER : UNKNOWN);
    }

    /** How early the first of these words stands among this meaning's spellings; −1 if none does. */
    int placeOf(List<String> words) {
        return words.stream()
                .mapToInt(spellings::indexOf)
                .filter(place -> place >= 0)
                .min()
                .orElse(-1);
    }

    /** Whether the text holds the words of the phrase, in their order. */
    static boolean mentions(String text, String phrase) {
        List<String> words = split(phrase);
        return !words.isEmpty() && Collections.indexOfSubList(split(text), words) >= 0;
    }

    /** A name's words in lower case, whatever separates them. */
    static List<String> split(String name) {
        String plain = name.length() > LONGEST_NAME ? "unreadable" : name;
        for (Map.Entry<Pattern, String> sign : SIGNS) {
            plain = sign.getKey().matcher(plain).replaceAll(sign.getValue());
        }
        List<String> pieces = BOUNDARY.splitAsStream(plain)
                .filter(piece -> !piece.isEmpty())
                .map(piece -> piece.toLowerCase(Locale.ROOT))
                .toList();
        List<String> words = new ArrayList<>();
        int start = 0;
        while (start < pieces.size()) {
            int end = Math.min(pieces.size(), start + MOST_PIECES);
            while (end > start + 1 && !isOneWord(pieces.subList(start, end))) {
                end--;
            }
            words.addAll(unglued(String.join("", pieces.subList(start, end))));
            start = end;
        }
        return words;
    }

    /** As "m" and "AP" are, and "testf" and "1" hold one. */
    private static boolean isOneWord(List<String> pieces) {
        String joined = String.join("", pieces);
        return BY_SPELLING.containsKey(joined)
                || (pieces.size() == 2
                        && of(pieces.get(1)) == NUMBER
                        && unglued(joined).size() > 1);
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
                        && (part.length() > 2 || part.matches("of|cv|.\\d") || (start == 0 && meaning == COUNT))) {
                    List<String> longer = new ArrayList<>(before);
                    longer.add(part);
                    byEnd.merge(end, longer, (one, other) -> one.size() <= other.size() ? one : other);
                }
            }
        }
        return byEnd.getOrDefault(word.length(), List.of(word));
    }
}
