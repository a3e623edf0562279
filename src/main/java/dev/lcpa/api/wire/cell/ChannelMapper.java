package dev.lcpa.api.wire.cell;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.Units;
import dev.lcpa.numeric.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Builds the channel of a checked request. */
final class ChannelMapper {
    private ChannelMapper() {}

    static Channel toChannel(ChannelFields channel, List<UserFields> users, double noiseWatts) {
        Channel exact = toExactChannel(channel, users, noiseWatts);
        double errorDb = requireNonNullElse(
                channel.estimateErrorDb(), channel.receiverOrDefault().defaultEstimateErrorDb());
        return errorDb > Channel.EXACT_DB ? exact.withEstimateErrorDb(errorDb) : exact;
    }

    private static Channel toExactChannel(ChannelFields channel, List<UserFields> users, double noiseWatts) {
        Receiver receiver = channel.receiverOrDefault();
        double[] snrDb = channel.snrDb();
        if (snrDb == null) {
            return Channel.ofSnapshots(channel.states().stream()
                    .map(state -> toChannel(state, receiver))
                    .toList());
        }
        double[] gains = new double[snrDb.length];
        Arrays.setAll(
                gains,
                user -> Units.dbToRatio(snrDb[user])
                        * noiseWatts
                        / users.get(user).sendingWatts());
        if (!channel.hasCrossGains()) {
            return Channel.ofDirectGains(gains);
        }
        double[] factors = meanSquaredLengths(channel);
        Arrays.setAll(factors, user -> Math.sqrt(gains[user]) / Math.sqrt(factors[user]));
        return Channel.ofSnapshots(channel.states().stream()
                .map(state -> Objects.requireNonNull(state.vectors()))
                .map(vectors -> receiver.of(scaled(vectors.re(), factors), scaled(vectors.im(), factors)))
                .toList());
    }

    /** For a channel of vectors. */
    static double[] meanSquaredLengths(ChannelFields channel) {
        List<VectorFields> states = channel.states().stream()
                .map(state -> Objects.requireNonNull(state.vectors()))
                .toList();
        double[] lengths = new double[states.get(0).re().length];
        Arrays.setAll(
                lengths,
                user -> states.stream()
                        .mapToDouble(state -> state.squaredLength(user))
                        .average()
                        .orElseThrow());
        return lengths;
    }

    private static double[][] scaled(double[][] rows, double[] factors) {
        double[][] scaled = new double[rows.length][rows[0].length];
        for (int user = 0; user < rows.length; user++) {
            Kernels.scale(factors[user], rows[user], scaled[user]);
        }
        return scaled;
    }

    private static Channel toChannel(ChannelForm form, Receiver receiver) {
        if (form.gains() != null) {
            return Channel.ofGains(form.gains());
        }
        if (form.gainsDb() != null) {
            return Channel.ofGains(
                    Arrays.stream(form.gainsDb()).map(ChannelMapper::ratios).toArray(double[][]::new));
        }
        if (form.directGains() != null) {
            return Channel.ofDirectGains(form.directGains());
        }
        if (form.directGainsDb() != null) {
            return Channel.ofDirectGains(ratios(form.directGainsDb()));
        }
        VectorFields vectors = Objects.requireNonNull(form.vectors());
        return receiver.of(vectors.re(), vectors.im());
    }

    private static double[] ratios(double[] decibels) {
        return Arrays.stream(decibels).map(Units::dbToRatio).toArray();
    }
}
