package dev.lcpa.api.wire.cell;

import dev.lcpa.api.http.body.ArrayChecks;
import dev.lcpa.api.http.body.ArrayChecks.Range;
import dev.lcpa.api.http.problem.Violations;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The shapes and ranges of a posted channel. The ranges keep every SNR, and its square, finite. */
final class ChannelRules {

    private static final List<String> FORMS = List.of("gains", "gainsDb", "directGains", "directGainsDb", "vectors");
    private static final Range GAINS = new Range(0, 1e30, "; for values in dB, use gainsDb");
    private static final Range DIRECT_GAINS = new Range(0, 1e30, "; for values in dB, use directGainsDb");
    private static final Range DECIBELS = new Range(-10_000, 300, "");
    private static final Range AMPLITUDES = new Range(-1e13, 1e13, "");

    private final @Nullable List<UserFields> users;
    private final Violations violations;

    ChannelRules(@Nullable List<UserFields> users, Violations violations) {
        this.users = users == null || users.isEmpty() ? null : users;
        this.violations = violations;
    }

    void check(ChannelFields channel) {
        Alternatives.exactlyOne(
                "/channel",
                FORMS,
                violations,
                channel.gains(),
                channel.gainsDb(),
                channel.directGains(),
                channel.directGainsDb(),
                channel.vectors());
        checkSquare(channel.gains(), GAINS, "/channel/gains");
        checkSquare(channel.gainsDb(), DECIBELS, "/channel/gainsDb");
        ArrayChecks.onePerUser(channel.directGains(), users, DIRECT_GAINS, "/channel/directGains", violations);
        ArrayChecks.onePerUser(channel.directGainsDb(), users, DECIBELS, "/channel/directGainsDb", violations);
        if (channel.vectors() != null) {
            checkVectors(channel.vectors());
        } else if (channel.receiver() != null && !violations.has("/channel/vectors")) {
            violations.add("/channel/receiver", "applies only to vectors; gains already include the receiver");
        }
    }

    private void checkSquare(double @Nullable [][] matrix, Range range, String pointer) {
        if (matrix != null) {
            boolean square = true;
            for (double[] row : matrix) {
                square &= row != null && row.length == matrix.length;
            }
            int size = square || users == null ? matrix.length : users.size();
            checkRows(matrix, size, "one for each user", range, pointer);
        }
    }

    private void checkVectors(ChannelFields.Vectors vectors) {
        if (vectors.re() == null || vectors.im() == null) {
            return;
        }
        int antennas = Arrays.stream(vectors.re())
                .filter(Objects::nonNull)
                .mapToInt(row -> row.length)
                .findFirst()
                .orElse(0);
        if (antennas == 0) {
            violations.add("/channel/vectors/re", "must have a row for each user, with at least one antenna");
            return;
        }
        checkRows(vectors.re(), antennas, "one for each antenna", AMPLITUDES, "/channel/vectors/re");
        checkRows(vectors.im(), antennas, "one for each antenna", AMPLITUDES, "/channel/vectors/im");
    }

    private void checkRows(double[][] rows, int columns, String why, Range range, String pointer) {
        if (users != null) {
            ArrayChecks.length(rows.length, users.size(), "a row for each user", pointer, violations);
        }
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] != null) {
                String row = pointer + "/" + k;
                ArrayChecks.length(rows[k].length, columns, why, row, violations);
                ArrayChecks.within(rows[k], range, row, violations);
            }
        }
    }
}
