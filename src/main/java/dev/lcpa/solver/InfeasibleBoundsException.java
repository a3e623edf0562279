package dev.lcpa.solver;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Names;
import dev.lcpa.cell.NoAnswerException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** No powers within the budget and the caps give every user its {@code minSamples}. */
public final class InfeasibleBoundsException extends NoAnswerException {

    private static final long serialVersionUID = 1L;

    private final transient List<String> userIds;
    private final transient OptionalDouble requiredPowerWatts;

    private final transient OptionalDouble requiredDurationSeconds;

    private InfeasibleBoundsException(
            String message, List<String> userIds, OptionalDouble watts, OptionalDouble seconds) {
        super("infeasible-bounds", message);
        this.userIds = List.copyOf(userIds);
        requiredPowerWatts = watts;
        requiredDurationSeconds = seconds;
    }

    /** Names these users of the cell, then gives the reason, and the budget or the duration that would do. */
    public static InfeasibleBoundsException of(
            Cell cell, int[] users, String reason, OptionalDouble watts, OptionalDouble seconds) {
        List<String> ids = Arrays.stream(users)
                .mapToObj(user -> cell.users().get(user).id())
                .toList();
        return new InfeasibleBoundsException(
                "The minSamples of " + Names.firstFew(ids) + " cannot be met: " + reason + ".", ids, watts, seconds);
    }

    /** For a schedule: a duration in which the bounds can be met; empty if none is known. */
    public OptionalDouble requiredDurationSeconds() {
        return requiredDurationSeconds;
    }

    /** The users whose bounds are at fault. */
    public List<String> userIds() {
        return userIds;
    }

    /** The least budget that meets the bounds; empty if none does. */
    public OptionalDouble requiredPowerWatts() {
        return requiredPowerWatts;
    }

    @Override
    public Map<String, Object> evidence() {
        Map<String, Object> evidence = new LinkedHashMap<>();
        evidence.put("users", userIds);
        requiredPowerWatts.ifPresent(watts -> evidence.put("requiredPowerWatts", watts));
        requiredDurationSeconds.ifPresent(seconds -> evidence.put("requiredDurationSeconds", seconds));
        return evidence;
    }
}
