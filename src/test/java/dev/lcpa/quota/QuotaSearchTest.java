package dev.lcpa.quota;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.cell.Task;
import dev.lcpa.numeric.Leximin;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class QuotaSearchTest {

    private static double[] logErrors(QuotaSearch search, List<Task> tasks, int[] percents) {
        Forecast end = search.forecast(tasks, 1, percents);
        return IntStream.range(0, tasks.size())
                .mapToDouble(m -> tasks.get(m).logRatio(end.taskSamples(m)))
                .toArray();
    }

    /** The rates rise and fall at random. With a sum that is fixed, the order of the next worst is exact too. */
    @Property(seed = "1", tries = 60)
    void noSplitIsBetter(@ForAll long seed, @ForAll boolean plain) {
        SplittableRandom random = new SplittableRandom(seed);
        int band = random.nextInt(6, 25);
        Rates[] rates = new Rates[3];
        Arrays.setAll(rates, task -> {
            double[] table = random.doubles(101 * 101, 100, 10_000).toArray();
            return (own, claimed) -> table[101 * own + claimed];
        });
        int[] least = random.ints(3, 0, 3).toArray();
        List<Task> tasks = Loop.alike(3);
        QuotaSearch search =
                new QuotaSearch(new Uplink(plain ? 0 : 100, band, 0), new int[] {0, 1, 2}, least, rates, task -> true);
        double[] found = logErrors(search, tasks, search.solve(tasks, 1));

        for (int code = 0; code < 25 * 25 * 25; code++) {
            int[] other = {least[0] + code % 25, least[1] + code / 25 % 25, least[2] + code / 625};
            int sum = Arrays.stream(other).sum();
            if (plain && sum == band) {
                assertThat(Leximin.isBetter(logErrors(search, tasks, other), found, 1e-12))
                        .isFalse();
            } else if (!plain && sum <= band) {
                // What claiming blocks is charged.
                double allowance = sum > 0 ? 0.001 : 0;
                assertThat(Arrays.stream(found).max().orElseThrow())
                        .isLessThanOrEqualTo(Arrays.stream(logErrors(search, tasks, other))
                                        .max()
                                        .orElseThrow()
                                + allowance
                                + (Arrays.stream(least).sum() == 0 && sum > 0 ? 0.022 : 0));
            }
        }
    }
}
