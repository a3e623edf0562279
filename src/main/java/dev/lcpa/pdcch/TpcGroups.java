package dev.lcpa.pdcch;

import dev.lcpa.cell.NoAnswerException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The devices that share each RNTI, and so each message. */
public final class TpcGroups {

    /** Two devices, by position, whose blocks share a bit. */
    public record Overlap(int user, int earlierUser) {}

    /**
     * The largest RA-RNTI is 17,920 (TS 38.321 §5.1.3), and the MSGB-RNTIs of two-step access take as many again
     * (§5.1.3a).
     */
    private static final int LAST_RANDOM_ACCESS_RNTI = 35_840;

    private TpcGroups() {}

    /** Each address whose block overlaps that of an earlier one; null stands for a device that has none. */
    public static List<Overlap> overlaps(List<@Nullable TpcAddress> addresses, int blockBits) {
        Map<Integer, Integer> ownerOfBit = new HashMap<>();
        List<Overlap> overlaps = new ArrayList<>();
        for (int user = 0; user < addresses.size(); user++) {
            TpcAddress address = addresses.get(user);
            Integer earlier = null;
            for (int bit = 0; address != null && bit < blockBits; bit++) {
                Integer owner = ownerOfBit.putIfAbsent(address.rnti() * Long.SIZE + address.index() + bit, user);
                earlier = earlier == null ? owner : earlier;
            }
            if (earlier != null) {
                overlaps.add(new Overlap(user, earlier));
            }
        }
        return overlaps;
    }

    /**
     * Keeps the addresses that devices have, and packs the others in order into RNTIs that none of those use. An
     * address is configured for long, so it depends only on the list of devices and never on who gets power.
     */
    static List<TpcAddress> assign(List<Device> devices, FeedbackOptions options) {
        int blockBits = options.format().blockBits();
        List<@Nullable TpcAddress> given = new ArrayList<>();
        devices.forEach(device -> given.add(device.address()));
        if (!overlaps(given, blockBits).isEmpty()) {
            throw new IllegalArgumentException("the blocks of two devices overlap");
        }
        int[] freeRntis = freeRntis(devices, options);
        int blocksPerRnti = (TpcAddress.LAST_INDEX - 1) / blockBits + 1;
        List<TpcAddress> addresses = new ArrayList<>(devices.size());
        int assigned = 0;
        for (Device device : devices) {
            TpcAddress address = device.address();
            if (address == null) {
                if (assigned / blocksPerRnti == freeRntis.length) {
                    throw new NoAnswerException(
                            "no-free-rnti",
                            "The unused RNTIs have room for %s users, and more have no tpcRnti. Put up to %s users on each RNTI, reserve fewer, or use grants."
                                    .formatted(assigned, blocksPerRnti));
                }
                address = new TpcAddress(freeRntis[assigned / blocksPerRnti], 1 + assigned % blocksPerRnti * blockBits);
                assigned++;
            }
            addresses.add(address);
        }
        return addresses;
    }

    /** From the first one up, and then round from above those of random access; one a device is more than enough. */
    private static int[] freeRntis(List<Device> devices, FeedbackOptions options) {
        BitSet taken = new BitSet();
        options.reservedRntis().stream()
                .filter(rnti -> rnti > 0 && rnti <= TpcAddress.LAST_RNTI)
                .forEach(taken::set);
        for (Device device : devices) {
            if (device.address() != null) {
                taken.set(device.address().rnti());
            }
        }
        return IntStream.concat(
                        IntStream.rangeClosed(options.firstRnti(), TpcAddress.LAST_RNTI),
                        IntStream.range(LAST_RANDOM_ACCESS_RNTI + 1, options.firstRnti()))
                .filter(rnti -> !taken.get(rnti))
                .limit(devices.size())
                .toArray();
    }
}
