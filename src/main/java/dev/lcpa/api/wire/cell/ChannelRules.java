package dev.lcpa.api.wire.cell;

import dev.lcpa.wire.Alternatives;
import dev.lcpa.wire.ArrayChecks;
import dev.lcpa.wire.ArrayChecks.Range;
import dev.lcpa.wire.Messages;
import dev.lcpa.wire.Violations;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** The shapes and ranges of a posted channel. The ranges keep every SNR, and its square, finite. */
final class ChannelRules {

    static final Range SNRS = new Range(-150, 150, "");

    private static final List<String> FORMS = List.of("gains", "gainsDb", "directGains", "directGainsDb", "vectors");
    private static final Range GAINS = new Range(0, 1e30, "; for values in dB, use gainsDb");
    private static final Range DIRECT_GAINS = new Range(0, 1e30, "; for values in dB, use directGainsDb");
    private static final Range DECIBELS = new Range(-10_000, 300, "");
    private static final Range AMPLITUDES = new Range(-1e13, 1e13, "");

    private final @Nullable List<UserFields> users;
    private final Violations violations;

    /** As in the first vector that was seen; 0 until then. */
    private int antennas;

    ChannelRules(@Nullable List<UserFields> users, Violations violations) {
        this.users = users == null || users.isEmpty() ? null : users;
        this.violations = violations;
    }

    void check(ChannelFields channel) {
        if (channel.snapshots() != null) {
            Alternatives.exactlyOne(
                    "/channel",
                    Stream.concat(Stream.of("snapshots"), FORMS.stream()).toList(),
                    violations,
                    ArrayUtils.addFirst(formsOf(channel), channel.snapshots()));
            checkSnapshots(channel.snapshots());
        } else if (channel.snrDb() == null || formOf(channel) != null) {
            checkForm(channel, "/channel");
        }
        ChannelForm first = channel.states().isEmpty() ? null : channel.states().get(0);
        String form = first == null ? null : formOf(first);
        boolean hasOtherForm = form == null ? first instanceof ChannelFields : !form.equals("vectors");
        if (channel.receiver() != null && hasOtherForm && !violations.has("/channel/vectors")) {
            violations.add("/channel/receiver", "applies only to vectors; gains already include the receiver");
        }
        if (channel.estimateErrorDb() != null && hasOtherForm && !violations.has("/channel/vectors")) {
            violations.add(
                    "/channel/estimateErrorDb", "applies only to vectors; for gains or SNRs, use link.mcs.marginDb");
        }
        if (channel.snrDb() != null && form != null && hasOtherForm) {
            violations.add(
                    "/channel/snrDb", "cannot stand beside " + form + ", which already gives the gains; keep one");
        }
        ArrayChecks.onePerUser(channel.snrDb(), users, SNRS, "/channel/snrDb", violations);
        if (channel.snrDb() != null && "vectors".equals(form) && violations.isEmpty()) {
            checkDirections(channel);
        }
    }

    private static @Nullable Object[] formsOf(ChannelForm form) {
        return new Object[] {form.gains(), form.gainsDb(), form.directGains(), form.directGainsDb(), form.vectors()};
    }

    /** The name of the first that is given. */
    private static @Nullable String formOf(ChannelForm form) {
        @Nullable Object[] given = formsOf(form);
        return IntStream.range(0, given.length)
                .filter(i -> given[i] != null)
                .mapToObj(FORMS::get)
                .findFirst()
                .orElse(null);
    }

    private void checkSnapshots(List<SnapshotFields> snapshots) {
        if (snapshots.isEmpty()) {
            violations.add("/channel/snapshots", Messages.NOT_EMPTY);
        }
        String wanted = null;
        for (int s = 0; s < snapshots.size() && !violations.isFull(); s++) {
            String form = snapshots.get(s) == null ? null : formOf(snapshots.get(s));
            wanted = wanted == null ? form : wanted;
            if (form != null && !form.equals(wanted)) {
                violations.add(
                        "/channel/snapshots/" + s,
                        "must have the form of the snapshots before it, " + wanted + ", but has " + form);
            } else if (snapshots.get(s) != null) {
                checkForm(snapshots.get(s), "/channel/snapshots/" + s);
            }
        }
    }

    private void checkForm(ChannelForm form, String pointer) {
        Alternatives.exactlyOne(pointer, FORMS, violations, formsOf(form));
        checkSquare(form.gains(), GAINS, pointer + "/gains");
        checkSquare(form.gainsDb(), DECIBELS, pointer + "/gainsDb");
        ArrayChecks.onePerUser(form.directGains(), users, DIRECT_GAINS, pointer + "/directGains", violations);
        ArrayChecks.onePerUser(form.directGainsDb(), users, DECIBELS, pointer + "/directGainsDb", violations);
        if (form.vectors() != null) {
            checkVectors(form.vectors(), pointer + "/vectors");
        }
    }

    /** An SNR sets a vector's length, so the vector must have one. */
    private void checkDirections(ChannelFields channel) {
        double[] lengths = ChannelMapper.meanSquaredLengths(channel);
        for (int user = 0; user < lengths.length && !violations.isFull(); user++) {
            if (lengths[user] == 0) {
                violations.add(
                        "/channel/snrDb/" + user,
                        "cannot set the length of a vector that is all zeros; give that user's sounding vector, or leave the user out");
            }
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

    private void checkVectors(VectorFields vectors, String pointer) {
        if (vectors.re() == null || vectors.im() == null) {
            return;
        }
        antennas = antennas > 0
                ? antennas
                : Arrays.stream(vectors.re())
                        .filter(Objects::nonNull)
                        .mapToInt(row -> row.length)
                        .findFirst()
                        .orElse(0);
        if (antennas == 0) {
            violations.add(pointer + "/re", "must have a row for each user, with at least one antenna");
            return;
        }
        checkRows(vectors.re(), antennas, "one for each antenna", AMPLITUDES, pointer + "/re");
        checkRows(vectors.im(), antennas, "one for each antenna", AMPLITUDES, pointer + "/im");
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
