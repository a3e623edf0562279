package dev.lcpa.solver;

import dev.lcpa.cell.NoAnswerException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** No powers within the budget and the caps give every user its {@code minSamples}. */
public final class InfeasibleBoundsException extends NoAnswerException {

    private static final long serialVersionUID = 1L;

    private final transient List<String> userIds;
    private final transient OptionalDouble requiredPowerWatts;

    public InfeasibleBoundsException(String message, List<String> userIds, OptionalDouble requiredPowerWatts) {
        super("infeasible-bounds", message);
        this.userIds = List.copyOf(userIds);
        this.requiredPowerWatts = requiredPowerWatts;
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
        return evidence;
    }
}
