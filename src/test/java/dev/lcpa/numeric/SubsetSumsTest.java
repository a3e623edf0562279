package dev.lcpa.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class SubsetSumsTest {

    private static final int MOST_SUM = 200;

    @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.OFF)
    void itFindsExactlyTheSumsThatSubsetsHave(@ForAll long seed) {
        int[] numbers = new SplittableRandom(seed).ints(8, 1, 140).toArray();
        boolean[][] possible = new boolean[numbers.length + 1][140 * numbers.length];
        for (int subset = 0; subset < 1 << numbers.length; subset++) {
            possible[Integer.bitCount(subset)][
                    BitSet.valueOf(new long[] {subset}).stream()
                            .map(place -> numbers[place])
                            .sum()] = true;
        }
        SubsetSums sums = new SubsetSums(4, MOST_SUM);
        sums.clear(4);
        Arrays.stream(numbers).forEach(sums::add);

        for (int count = 0; count <= 4; count++) {
            for (int sum = 0; sum <= MOST_SUM; sum++) {
                assertThat(sums.reaches(count, sum)).isEqualTo(possible[count][sum]);
                if (possible[count][sum]) {
                    int[] places = sums.placesOf(count, sum);
                    assertThat(places).doesNotHaveDuplicates();
                    assertThat(Arrays.stream(places)
                                    .map(place -> numbers[place])
                                    .sum())
                            .isEqualTo(sum);
                }
            }
        }
    }
}
