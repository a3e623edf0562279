package dev.lcpa.api.route.curve;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.route.curve.SampleBoundsRequest.Range;
import dev.lcpa.api.route.curve.SampleBoundsRequest.UserConfidences;
import dev.lcpa.cell.Figures;
import dev.lcpa.wire.Alternatives;
import dev.lcpa.wire.ArrayChecks;
import dev.lcpa.wire.Messages;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
class SampleBoundsRules implements RequestRules<SampleBoundsRequest> {

    private static final List<String> FORMS = List.of("confidences", "softmax");
    private static final ArrayChecks.Range PROBABILITIES =
            new ArrayChecks.Range(0, 1, "; send probabilities, not logits or their logarithms");

    /** Leaves room for probabilities that were printed with two decimals. */
    private static final double SUM_TOLERANCE = 0.05;

    @Override
    public void check(SampleBoundsRequest request, Violations violations) {
        if (request.lowThreshold() > request.highThreshold()) {
            violations.add(
                    request.uncertainBelow() != null ? "/uncertainBelow" : "/confidentAbove",
                    "leaves uncertainBelow (%s) above confidentAbove (%s)"
                            .formatted(Figures.brief(request.lowThreshold()), Figures.brief(request.highThreshold())));
        }
        checkOrder(request.uncertain(), "/uncertain", violations);
        checkOrder(request.confident(), "/confident", violations);
        List<UserConfidences> users = requireNonNullElse(request.users(), List.of());
        Set<String> ids = new HashSet<>();
        for (int k = 0; k < users.size() && !violations.isFull(); k++) {
            UserConfidences user = users.get(k);
            if (user != null) {
                if (user.id() != null && !ids.add(user.id())) {
                    violations.add("/users/" + k + "/id", "repeats the id of an earlier user; ids must be unique");
                }
                checkPredictions(user, "/users/" + k, violations);
            }
        }
    }

    private static void checkOrder(@Nullable Range range, String pointer, Violations violations) {
        if (range != null
                && range.minSamples() != null
                && range.maxSamples() != null
                && range.maxSamples() < range.minSamples()) {
            violations.add(pointer + "/maxSamples", "must be at least minSamples");
        }
    }

    private static void checkPredictions(UserConfidences user, String pointer, Violations violations) {
        Alternatives.exactlyOne(pointer, FORMS, violations, user.confidences(), user.softmax());
        if (user.confidences() != null) {
            if (user.confidences().length == 0) {
                violations.add(pointer + "/confidences", Messages.NOT_EMPTY);
            }
            ArrayChecks.within(user.confidences(), PROBABILITIES, pointer + "/confidences", violations);
        }
        double[][] rows = user.softmax();
        if (rows != null && rows.length == 0) {
            violations.add(pointer + "/softmax", Messages.NOT_EMPTY);
        }
        for (int i = 0; rows != null && i < rows.length; i++) {
            if (rows[i] != null) {
                checkRow(rows[i], pointer + "/softmax/" + i, violations);
            }
        }
    }

    private static void checkRow(double[] row, String pointer, Violations violations) {
        ArrayChecks.within(row, PROBABILITIES, pointer, violations);
        double sum = Arrays.stream(row).sum();
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            violations.add(
                    pointer,
                    "must sum to 1, but sums to %s; send the probabilities of all labels, or the largest in confidences"
                            .formatted(Figures.brief(sum)));
        }
    }
}
