package dev.lcpa.api.http.body;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainConstraintsTest {

    private static final Validator VALIDATOR =
            Validation.buildDefaultValidatorFactory().getValidator();

    private final PlainConstraints plain = new PlainConstraints(VALIDATOR);

    record Closed(@NotNull @Min(-1) @Max(1) Double value) {}

    record HalfOpen(
            @Positive @DecimalMax(value = "1", inclusive = false)
            Double value) {}

    record Decimal(@DecimalMin("1e-9") @DecimalMax("1") Double value) {}

    record Count(@PositiveOrZero Double value) {}

    record Name(@Size(min = 1, max = 2) String text) {}

    record Nested(
            @NotEmpty List<@Valid Closed> items, @Valid Count other) {}

    record Unknown(@Negative Double value) {}

    record OfItems(List<@Positive Double> values) {}

    @ParameterizedTest
    @NullSource
    @ValueSource(
            doubles = {
                -1.0000000000000002,
                -1,
                -4.9e-324,
                0,
                4.9e-324,
                9.99e-10,
                1e-9,
                0.9999999999999999,
                1,
                1.0000000000000002
            })
    void numbersGetTheValidatorsVerdictAtEveryEdge(Double value) {
        assertAgreement(
                new Closed(value),
                new HalfOpen(value),
                new Decimal(value),
                new Count(value),
                new Nested(List.of(new Closed(0.0), new Closed(value)), null),
                new Nested(List.of(new Closed(0.0)), new Count(value)));
    }

    @Test
    void textAndListsDoToo() {
        assertAgreement(
                new Name(null),
                new Name(""),
                new Name("a"),
                new Name("ab"),
                new Name("abc"),
                new Nested(null, null),
                new Nested(List.of(), null));
    }

    @Test
    void otherConstraintsAreLeftToTheValidator() {
        assertThat(plain.surelyHold(new Unknown(1.0))).isFalse();
        assertThat(plain.surelyHold(new OfItems(List.of(-1.0)))).isFalse();
    }

    private void assertAgreement(Record... requests) {
        assertThat(requests)
                .allSatisfy(request -> assertThat(plain.surelyHold(request))
                        .isEqualTo(VALIDATOR.validate(request).isEmpty()));
    }
}
