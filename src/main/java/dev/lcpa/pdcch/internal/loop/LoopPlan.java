package dev.lcpa.pdcch.internal.loop;

import dev.lcpa.pdcch.internal.dci.BlockLayout;
import dev.lcpa.pdcch.internal.dci.TpcTable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What both ends of the loop agree on.
 *
 * @param inGrants whether commands travel in each device's grants, so that there are no groups
 * @param holdsRises whether nobody goes up until every device that is beyond its cap has come off it
 * @param groups the devices of each RNTI, in ascending order
 */
public record LoopPlan(
        TpcTable table,
        BlockLayout layout,
        List<Ue> ues,
        boolean inGrants,
        boolean holdsRises,
        Map<Integer, List<Integer>> groups) {
    public LoopPlan(TpcTable table, BlockLayout layout, List<Ue> ues, boolean inGrants, boolean holdsRises) {
        this(
                table,
                layout,
                ues,
                inGrants,
                holdsRises,
                IntStream.range(0, inGrants ? 0 : ues.size())
                        .boxed()
                        .collect(Collectors.groupingBy(
                                user -> ues.get(user).rnti(), TreeMap::new, Collectors.toList())));
    }

    List<Integer> usersOf(int rnti) {
        return groups.getOrDefault(rnti, List.of());
    }
}
