package dev.lcpa.pdcch.internal.grid;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.internal.SinrTracker;
import java.util.Arrays;
import java.util.stream.Stream;

/** The senders' mean rates over a channel's snapshots, kept up to date as one power at a time changes. */
final class RateTracker {
    private final RateModel model;
    private final SinrTracker[] snapshots;
    private final double[] sinrs;

    private RateTracker(RateModel model, Stream<SinrTracker> snapshots, int senders) {
        this.model = model;
        this.snapshots = snapshots.toArray(SinrTracker[]::new);
        sinrs = new double[senders];
    }

    static RateTracker silent(Evaluation ideal, int[] users) {
        Cell cell = ideal.cell();
        Stream<SinrTracker> trackers =
                cell.channel().trackableNear(ideal.powersWatts(), cell.link().noisePowerWatts()).snapshots().stream()
                        .map(snapshot -> snapshot.track(users, cell.link().noisePowerWatts()));
        return new RateTracker(cell.link().rateModel(), trackers, users.length);
    }

    /** From a tracker whose senders are silent, another at these powers. */
    RateTracker at(double[] watts) {
        return new RateTracker(model, Arrays.stream(snapshots).map(snapshot -> snapshot.at(watts)), watts.length);
    }

    boolean isCoupled() {
        for (SinrTracker snapshot : snapshots) {
            if (snapshot.isCoupled()) {
                return true;
            }
        }
        return false;
    }

    double rate(int sender) {
        double sum = 0;
        for (SinrTracker snapshot : snapshots) {
            sum += model.rate(snapshot.sinr(sender));
        }
        return sum / snapshots.length;
    }

    /** Writes the rates that would follow from this power: all of them if it is coupled, else only the mover's. */
    void preview(int mover, double watts, double[] rates) {
        int from = isCoupled() ? 0 : mover;
        int to = isCoupled() ? rates.length : mover + 1;
        Arrays.fill(rates, from, to, 0);
        for (SinrTracker snapshot : snapshots) {
            snapshot.preview(mover, watts, sinrs);
            for (int sender = from; sender < to; sender++) {
                rates[sender] +=
                        model.rate(sender == mover || snapshot.isCoupled() ? sinrs[sender] : snapshot.sinr(sender))
                                / snapshots.length;
            }
        }
    }

    void move(int mover, double watts) {
        for (SinrTracker snapshot : snapshots) {
            snapshot.move(mover, watts);
        }
    }
}
