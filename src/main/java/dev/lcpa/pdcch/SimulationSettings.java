package dev.lcpa.pdcch;

/**
 * The conditions under which a plan is played.
 *
 * @param slots the most slots to play
 * @param untilSettled whether to stop as soon as nothing more will change
 * @param missProbability the chance that a device fails to decode a message or a grant, for each on its own
 * @param delaySlots from sending a command to its effect
 * @param reanchorEverySlots how often the base station measures each device's power; 0 for never
 * @param falseCommandProbability the chance that a device decodes a command that was not sent, in each slot
 */
public record SimulationSettings(
        int slots,
        boolean untilSettled,
        double slotSeconds,
        long seed,
        double missProbability,
        int delaySlots,
        int reanchorEverySlots,
        double falseCommandProbability) {

    public SimulationSettings {
        if (slots < 1 || delaySlots < 0 || reanchorEverySlots < 0) {
            throw new IllegalArgumentException("slots must be at least 1, and the delay and the period at least 0");
        }
        if (!(falseCommandProbability >= 0 && falseCommandProbability <= 1)) {
            throw new IllegalArgumentException("falseCommandProbability must be from 0 to 1");
        }
        if (!(missProbability >= 0 && missProbability <= 1 && slotSeconds > 0 && Double.isFinite(slotSeconds))) {
            throw new IllegalArgumentException("missProbability must be from 0 to 1, and slotSeconds greater than 0");
        }
    }
}
