package dev.lcpa.wire;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FieldConstraintsTest {

    record Item(@Positive Double size) {}

    record Items(List<@Valid Item> items) {}

    @Test
    void theSearchEndsWithTheFirstFaultsThatFillAnAnswer() {
        Items request = new Items(
                IntStream.range(0, 5000).mapToObj(i -> new Item(-1.0 - i)).toList());
        Violations violations = new Violations();
        new FieldConstraints().check(request, violations);
        assertThat(violations.toException().violations())
                .extracting(Violation::pointer)
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, Violations.MOST)
                        .mapToObj(i -> "/items/" + i + "/size")
                        .toList());
    }
}
