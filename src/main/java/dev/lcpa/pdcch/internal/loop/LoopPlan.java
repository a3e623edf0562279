package dev.lcpa.pdcch.internal.loop;

import dev.lcpa.pdcch.internal.dci.BlockLayout;
import dev.lcpa.pdcch.internal.dci.TpcTable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What both ends of the loop agree on. The groups list the devices of each RNTI, in ascending order. */
public record LoopPlan(TpcTable table, BlockLayout layout, List<Ue> ues, Map<Integer, List<Integer>> groups) {

    public LoopPlan(TpcTable table, BlockLayout layout, List<Ue> ues) {
        this(
                table,
                layout,
                ues,
                IntStream.range(0, ues.size())
                        .boxed()
                        .collect(Collectors.groupingBy(
                                user -> ues.get(user).rnti(), TreeMap::new, Collectors.toList())));
    }

    List<Integer> usersOf(int rnti) {
        return groups.getOrDefault(rnti, List.of());
    }
}
