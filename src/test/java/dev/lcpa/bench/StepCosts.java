package dev.lcpa.bench;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.Units;
import dev.lcpa.pdcch.Device;
import dev.lcpa.pdcch.FeedbackOptions;
import dev.lcpa.pdcch.FeedbackPlan;
import dev.lcpa.schedule.Frame;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.schedule.Sharing;
import dev.lcpa.simulation.Preset;
import dev.lcpa.solver.registry.AutoSolver;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What the searches among whole steps leave of the ideal answer. Their constants are set by these figures. */
public final class StepCosts {
    private static final int CELLS = 40;

    private StepCosts() {}

    public static void main(String[] arguments) {
        System.out.println("| Cell | Rounding down | This search | This search, with `qam256` |\n|---|---|---|---|");
        for (String family : List.of("paper-4", "paper-100", "urban-100", "spread-60")) {
            System.out.printf(
                    "| %s | %.1f%% | %.1f%% | %.1f%% |%n",
                    family,
                    meanPercent(seed -> roundedDown(plan(family, RateModel.SHANNON, seed), seed)),
                    meanPercent(seed -> searched(plan(family, RateModel.SHANNON, seed))),
                    meanPercent(seed -> searched(plan(family, McsTable.exact(NrTable.QAM256, 2.5), seed))));
        }
        System.out.println("\n| Slots | Turns, two layers | Shared band |\n|---|---|---|");
        for (int slots : new int[] {4, 10, 40}) {
            System.out.printf(
                    "| %s | %.2f%% | %.2f%% |%n",
                    slots,
                    meanPercent(seed -> inSlots(
                            Preset.find("nr-macro").orElseThrow().scenario().draw(1, seed), Frame.ofLayers(2), slots)),
                    meanPercent(seed -> inSlots(
                            BandBenchmark.edge(12, 51, seed), Frame.ofLayers(1).withSharing(Sharing.BAND), slots)));
        }
    }

    private static double meanPercent(IntToDoubleFunction ratioOfErrors) {
        return 100
                * (IntStream.range(0, CELLS)
                                .mapToDouble(ratioOfErrors)
                                .average()
                                .orElseThrow()
                        - 1);
    }

    private static FeedbackPlan plan(String family, RateModel rates, int seed) {
        Cell drawn = Families.draw(family, seed);
        Cell cell = drawn.withLink(drawn.link().withRateModel(rates));

        List<Device> devices = IntStream.range(0, cell.userCount())
                .mapToObj(user -> Device.of(cell.users().get(user), startDbm(seed, user)))
                .toList();
        return FeedbackPlan.of(
                new AutoSolver().allocate(cell).evaluation(), devices, FeedbackOptions.DEFAULTS, () -> false);
    }

    private static double startDbm(int seed, int user) {
        return new SplittableRandom(1000L * seed + user).nextDouble(-25, -10);
    }

    private static double searched(FeedbackPlan plan) {
        return plan.reached().worstError() / plan.ideal().worstError();
    }

    private static double roundedDown(FeedbackPlan plan, int seed) {
        double[] watts = plan.ideal().powersWatts();
        Arrays.setAll(watts, user -> {
            double current = startDbm(seed, user);
            return Units.dbmToWatts(current + Math.floor(Units.wattsToDbm(watts[user]) - current));
        });
        return Evaluation.of(plan.ideal().cell(), watts).worstError()
                / plan.ideal().worstError();
    }

    private static double inSlots(Cell cell, Frame frame, int slots) {
        return Scheduler.AUTO.schedule(cell, frame.withSlots(slots)).worstError()
                / Scheduler.AUTO.schedule(cell, frame).worstError();
    }
}
