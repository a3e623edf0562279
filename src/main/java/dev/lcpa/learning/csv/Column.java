package dev.lcpa.learning.csv;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A column, and what its name says that it holds. */
final class Column {
    static final int UNFIT = Integer.MAX_VALUE;
    private static final int LONGEST_NAME = 200;
    private static final Set<Word> OF_A_SIZE = EnumSet.of(
            Word.TRAINING, Word.SAMPLES, Word.DATA, Word.SIZE, Word.COUNT, Word.FILLER, Word.PERCENT, Word.FRACTION);

    private final int index;
    private final String name;
    private final List<String> words;
    private final Set<Word> meanings;

    /** Whether a run's name stands before the column's own, as trackers write "run-a - val_acc". */
    private final boolean namesARun;

    /** @param index from 0 */
    Column(int index, String name) {
        this.index = index;
        this.name = name;
        String own = name.length() > LONGEST_NAME ? "?" : name;
        int dash = own.lastIndexOf(" - ");
        namesARun = dash > 0
                && meaningsOf(Word.split(own.substring(0, dash))).contains(Word.UNKNOWN)
                && isMeasure(meaningsOf(Word.split(own.substring(dash))));
        words = Word.split(namesARun ? own.substring(dash) : own);
        meanings = meaningsOf(words);
    }

    private static Set<Word> meaningsOf(List<String> words) {
        Set<Word> meanings = EnumSet.noneOf(Word.class);
        words.forEach(word -> meanings.add(Word.of(word)));
        return meanings;
    }

    private static boolean isMeasure(Set<Word> meanings) {
        return meanings.contains(Word.ERROR) || meanings.contains(Word.ACCURACY) || meanings.contains(Word.SCORE);
    }

    int index() {
        return index;
    }

    String name() {
        return name;
    }

    boolean says(Word meaning) {
        return meanings.contains(meaning);
    }

    boolean namesAMeasure() {
        return isMeasure(meanings);
    }

    /** The name and place, for a message. */
    String quoted() {
        return "%s (column %s)".formatted(Cells.quote(name), index + 1);
    }

    /** How surely it counts training samples: the lower, the surer. */
    int sizeRank() {
        int rank = sizeRankOf(meanings);
        if (rank != UNFIT || says(Word.HELD_OUT) || name.length() > LONGEST_NAME) {
            return rank;
        }
        // An unknown prefix, as in "exp.train_size", is harmless only if the rest is beyond doubt.
        return sizeRankOf(meaningsOf(Word.split(
                                name.replaceFirst("^.*([./:]| - |__)", "").replaceFirst("^max_", ""))))
                        == 0
                ? 1
                : UNFIT;
    }

    private static int sizeRankOf(Set<Word> said) {
        if (!OF_A_SIZE.containsAll(said)) {
            return UNFIT;
        }
        boolean ofData = said.contains(Word.TRAINING) || said.contains(Word.DATA);
        boolean counts = said.contains(Word.SIZE) || said.contains(Word.COUNT);
        boolean sure = said.contains(Word.SAMPLES)
                || (ofData && counts)
                || (said.contains(Word.TRAINING) && said.contains(Word.DATA));
        if (said.contains(Word.PERCENT) || said.contains(Word.FRACTION)) {
            return ofData || counts || sure ? 3 : UNFIT;
        }
        return sure ? 0 : counts ? 2 : UNFIT;
    }

    /** Whether it gives sizes as parts of a whole. */
    boolean isShare() {
        return says(Word.PERCENT) || says(Word.FRACTION);
    }

    /** How surely it holds a model's error or accuracy on unseen data: the lower, the surer. */
    int valueRank() {
        boolean heldOut = says(Word.HELD_OUT);
        boolean qualified = says(Word.UNKNOWN) || namesARun;
        boolean isRate = says(Word.ERROR) || says(Word.ACCURACY);
        if ((says(Word.TRAINING) && !isHeldOutLast())
                || says(Word.SPREAD)
                || says(Word.OTHER_MEASURE)
                || says(Word.COUNT)
                || says(Word.SIZE)
                || (says(Word.SAMPLES) && !isRate)) {
            return UNFIT;
        }
        int form = (qualified ? 2 : 0) + (says(Word.NUMBER) ? 1 : 0);
        if (namesAMeasure()) {
            return (heldOut ? 0 : 8) + (isRate ? 0 : 4) + form;
        }
        return qualified || !(heldOut || says(Word.NUMBER)) ? UNFIT : (heldOut ? 16 : 20) + form;
    }

    /** In "train/val_acc", the first word only names the job that logged it. */
    private boolean isHeldOutLast() {
        List<Word> order = words.stream().map(Word::of).toList();
        return order.lastIndexOf(Word.HELD_OUT) > order.lastIndexOf(Word.TRAINING);
    }

    /** The name without its numbers, which the columns of one curve's folds share. Empty if it cannot be a fold. */
    Optional<String> foldStem() {
        boolean isFold = says(Word.NUMBER) && !namesARun && (!says(Word.UNKNOWN) || foldPlace() >= 0);
        int place = foldPlace() >= 0
                ? foldPlace()
                : words.stream().map(Word::of).toList().lastIndexOf(Word.NUMBER);
        return isFold
                ? Optional.of(words.subList(0, place) + "#" + words.subList(place + 1, words.size()))
                : Optional.empty();
    }

    /** The place of the number that follows a word such as "fold"; −1 if there is none. */
    private int foldPlace() {
        return IntStream.range(1, words.size())
                .filter(i -> Word.of(words.get(i)) == Word.NUMBER && Word.of(words.get(i - 1)) == Word.REPEAT)
                .findFirst()
                .orElse(-1);
    }

    /** Whether it can be the fold at this position. Bare numbers must count up, so that "acc1" and "acc5" are no folds. */
    boolean fitsFold(int position) {
        return foldPlace() >= 0
                || words.contains(String.valueOf(position))
                || words.contains(String.valueOf(position + 1));
    }
}
