package dev.lcpa.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The sums that so many of some whole numbers can have, each by the earliest numbers that give it. */
public final class SubsetSums {

    /** For each count, a bit for each sum. */
    private final long[][] reached;
    /** For each count and sum, the place of the number that first gave it. */
    private final int[][] lastPlace;

    private final List<Integer> numbers = new ArrayList<>();
    private int mostCount;

    public SubsetSums(int mostCount, int mostSum) {
        int words = mostSum / Long.SIZE + 1;
        reached = new long[mostCount + 1][words];
        lastPlace = new int[mostCount + 1][words * Long.SIZE];
    }

    /** Starts again with no numbers, for subsets of up to so many. */
    public void clear(int count) {
        mostCount = count;
        numbers.clear();
        for (long[] sums : reached) {
            Arrays.fill(sums, 0);
        }
        reached[0][0] = 1;
    }

    public void add(int number) {
        int words = number / Long.SIZE;
        int bits = number % Long.SIZE;
        for (int count = mostCount; count > 0; count--) {
            long[] fewer = reached[count - 1];
            long carry = 0;
            for (int word = words; word < fewer.length; word++) {
                long fresh = ((fewer[word - words] << bits) | carry) & ~reached[count][word];
                carry = bits == 0 ? 0 : fewer[word - words] >>> (Long.SIZE - bits);
                reached[count][word] |= fresh;
                for (; fresh != 0; fresh &= fresh - 1) {
                    lastPlace[count][word * Long.SIZE + Long.numberOfTrailingZeros(fresh)] = numbers.size();
                }
            }
        }
        numbers.add(number);
    }

    public boolean reaches(int count, int sum) {
        return sum >= 0 && ((reached[count][sum / Long.SIZE] >>> (sum % Long.SIZE)) & 1) != 0;
    }

    /** Where those numbers stand in the order in which they were added, for a sum that it {@link #reaches}. */
    public int[] placesOf(int count, int sum) {
        int[] places = new int[count];
        int left = sum;
        for (int i = count; i > 0; i--) {
            places[i - 1] = lastPlace[i][left];
            left -= numbers.get(places[i - 1]);
        }
        return places;
    }
}
