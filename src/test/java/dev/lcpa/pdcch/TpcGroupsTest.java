package dev.lcpa.pdcch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcpa.cell.NoAnswerException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TpcGroupsTest {

    @ParameterizedTest
    @CsvSource({"false, 8, 15", "true, 5, 13"})
    void devicesWithoutAnAddressFillRntisThatNobodyUses(boolean closedLoopBit, int perRnti, int lastIndex) {
        List<Device> devices = new ArrayList<>(Collections.nCopies(perRnti + 1, Plans.device(0)));
        devices.add(Plans.addressed(101, 6));
        List<TpcAddress> addresses = TpcGroups.assign(devices, Plans.options(TpcMode.ACCUMULATED, closedLoopBit, 1));
        assertThat(IntStream.of(0, perRnti - 1, perRnti, perRnti + 1).mapToObj(addresses::get))
                .containsExactly(
                        new TpcAddress(100, 1),
                        new TpcAddress(100, lastIndex),
                        new TpcAddress(102, 1),
                        new TpcAddress(101, 6));
    }

    @Test
    void whetherBlocksOverlapDependsOnTheirWidth() {
        List<TpcAddress> addresses =
                Arrays.asList(new TpcAddress(7, 3), null, new TpcAddress(8, 3), new TpcAddress(7, 1));
        assertThat(TpcGroups.overlaps(addresses, 2)).isEmpty();
        assertThat(TpcGroups.overlaps(addresses, 3)).containsExactly(new TpcGroups.Overlap(3, 0));
    }

    @Test
    void theSearchForAnRntiWrapsRoundAndThenRunsOut() {
        List<Device> devices = new ArrayList<>(Collections.nCopies(8, Plans.device(0)));
        // Those below 35841 are free too, but belong to random access.
        IntStream.rangeClosed(35842, TpcAddress.LAST_RNTI).forEach(rnti -> devices.add(Plans.addressed(rnti, 1)));
        assertThat(TpcGroups.assign(devices, FeedbackOptions.DEFAULTS).get(7)).isEqualTo(new TpcAddress(35841, 15));
        devices.add(Plans.device(0));
        assertThatThrownBy(() -> TpcGroups.assign(devices, FeedbackOptions.DEFAULTS))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("room for 8 users");
    }
}
