package dev.lcpa.api;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Allocation requests of any size, as JSON text. */
public final class LargeRequests {

    private LargeRequests() {}

    public static String withDirectGains(int users, String solver) {
        return cell(users, "\"directGains\":" + list(users, k -> (1 + k % 97) + "e-10"), solver);
    }

    /** Every user is heard about as well as any other, so a proof of the optimum runs until its time limit. */
    public static String withMatrix(int users, String solver) {
        Random random = new Random(users);
        return cell(
                users,
                "\"gains\":" + list(users, k -> list(users, l -> (k == l ? 300 : 1 + random.nextInt(99)) + "e-11")),
                solver);
    }

    /** With one antenna, so that the body stays small. */
    public static String withVectors(int users) {
        return cell(users, "\"vectors\":{\"re\":%1$s,\"im\":%1$s}".formatted(list(users, k -> "[1e-5]")), "{}");
    }

    public static String list(int size, IntFunction<String> item) {
        return IntStream.range(0, size).mapToObj(item).collect(Collectors.joining(",", "[", "]"));
    }

    private static String cell(int users, String channel, String solver) {
        return """
                {"link": {"bandwidthHz": 180000, "durationSeconds": 20, "noisePowerDbm": -87, "totalPowerDbm": 13},
                 "users": %s, "channel": {%s}, "tasks": %s, "solver": %s}""".formatted(
                list(users, k -> "{\"id\":\"ue-" + k + "\"}"), channel, list(2, task -> task(task, users / 2)), solver);
    }

    private static String task(int task, int size) {
        return "{\"id\":\"task-%d\",\"users\":%s,\"curve\":{\"a\":7.3,\"b\":0.69},\"sampleBits\":6276}"
                .formatted(task, list(size, k -> "\"ue-" + (task * size + k) + "\""));
    }
}
