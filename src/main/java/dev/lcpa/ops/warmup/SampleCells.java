package dev.lcpa.ops.warmup;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import tools.jackson.databind.json.JsonMapper;

/** Allocation requests with random gains, on the paper's link and with its two learning curves. */
final class SampleCells {

    private static final double PATH_GAIN = 1e-10;
    private static final int FEWEST_ANTENNAS = 20;

    private final Random random = new Random(1);

    /** As JSON. There must be at least two users. */
    byte[] next(int users) {
        List<String> ids = IntStream.range(0, users).mapToObj(k -> "ue-" + k).toList();
        int split = Math.max(1, users / 4);
        Map<String, Object> request = Map.of(
                "link", Map.of("bandwidthHz", 180e3, "durationSeconds", 20, "noisePowerDbm", -87, "totalPowerDbm", 13),
                "users", ids.stream().map(id -> Map.of("id", id)).toList(),
                "channel", Map.of("gains", gains(users)),
                "tasks",
                        List.of(
                                task("cnn", ids.subList(0, split), Map.of("a", 7.3, "b", 0.69), 6276),
                                task("svm", ids.subList(split, users), Map.of("a", 5.2, "b", 0.72), 324)));
        return JsonMapper.shared().writeValueAsBytes(request);
    }

    private static Map<String, Object> task(String id, List<String> users, Map<String, Double> curve, int sampleBits) {
        return Map.of("id", id, "users", users, "curve", curve, "sampleBits", sampleBits, "historicalSamples", 200);
    }

    /** Roughly what maximal ratio combining leaves of Rayleigh fading. */
    private double[][] gains(int users) {
        // With fewer antennas than users, the warm-up would be spent on a few long searches.
        int antennas = Math.max(FEWEST_ANTENNAS, users);
        double[][] gains = new double[users][users];
        for (int k = 0; k < users; k++) {
            for (int l = 0; l < users; l++) {
                gains[k][l] = PATH_GAIN * (k == l ? antennas * random.nextDouble(0.5, 1.5) : random.nextExponential());
            }
        }
        return gains;
    }
}
