package dev.lcpa.api.wire.cell;

import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Units;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Refuses what a real radio cannot be, and measurements of one that lack what its rates depend on. */
@Component
public class RealRadioRules implements RequestRules<CellFields> {

    /** The order of the rules that make sure of the shapes that these ones read. */
    static final int AFTER_THESE = 0;

    /** kT at 290 K is −174 dBm/Hz. This allows for a caller's rounding. */
    private static final double COLDEST_DBM_PER_HZ = -174.5;

    /** Below this a noise is a receiver's, and not one that was scaled to 1 with its gains. */
    private static final double LOUDEST_REAL_NOISE_DBM = -30;

    /** No path gains power, and an array of antennas does not make up for even a short one's loss. */
    private static final double HIGHEST_GAIN_DB = 10;

    /** Twelve subcarriers at 15 kHz. Each numerology of TS 38.211 §4.2 doubles that. */
    private static final double NARROWEST_BLOCK_HZ = 180e3;

    private static final int WIDEST_NUMEROLOGY = 6;

    /** A channel's nominal width includes its guard bands, which take up to this factor (11 blocks in 5 MHz, or in 10). */
    private static final double WITH_GUARD_BANDS = 1.27;

    @Override
    public void check(CellFields request, Violations violations) {
        LinkFields link = request.link();
        if (link == null || !violations.isEmpty()) {
            return;
        }
        ChannelFields channel = request.channel();
        if (channel == null) {
            checkReportedLink(link, violations);
        } else if (channel.snrDb() == null) {
            checkNoiseAndGains(link, channel, violations);
        } else if (!channel.hasCrossGains() && request.hasLayers()) {
            violations.add(
                    "/channel/snrDb",
                    "says nothing of interference, so alone it cannot serve several users on the same blocks; add their vectors, or ask /api/v1/schedules for maxLayers 1");
        }
    }

    private static void checkReportedLink(LinkFields link, Violations violations) {
        if (link.mcs() == null) {
            violations.add(
                    "/link/mcs",
                    "is required with reports, since no real link has Shannon's rates; give the station's table, such as {\"table\": \"qam256\"}");
        }
        if (link.efficiency() == null) {
            violations.add(
                    "/link/efficiency",
                    "is required with reports; it is the uplink's share of the slots, less overheads, and about 0.25 in a usual TDD cell");
        }
        if (link.resourceBlocks() == null) {
            return;
        }
        double blockHz = link.bandwidthHz() / link.resourceBlocks();
        if (IntStream.rangeClosed(0, WIDEST_NUMEROLOGY)
                .mapToDouble(numerology -> blockHz / (NARROWEST_BLOCK_HZ * (1 << numerology)))
                .noneMatch(ratio -> ratio >= 0.98 && ratio <= WITH_GUARD_BANDS)) {
            violations.add(
                    "/link/bandwidthHz",
                    "gives each of the %s resourceBlocks %s Hz, which fits no subcarrier spacing; 51 blocks at 30 kHz are 18.36e6"
                            .formatted(link.resourceBlocks(), Figures.brief(blockHz)));
        }
    }

    private static void checkNoiseAndGains(LinkFields link, ChannelFields channel, Violations violations) {
        boolean inDbm = link.noisePowerDbm() != null;
        double noiseDbm = Units.wattsToDbm(link.toLink(0).noisePowerWatts());
        checkNoise(noiseDbm, link.bandwidthHz(), inDbm ? "/link/noisePowerDbm" : "/link/noisePowerWatts", violations);
        for (int state = 0;
                noiseDbm < LOUDEST_REAL_NOISE_DBM && state < channel.states().size();
                state++) {
            ChannelForm form = channel.states().get(state);
            String pointer = channel.snapshots() == null ? "/channel/" : "/channel/snapshots/" + state + "/";
            checkGains(form.directGainsDb(), gain -> gain, pointer + "directGainsDb", violations);
            checkGains(form.directGains(), Units::ratioToDb, pointer + "directGains", violations);
            checkGains(diagonalOf(form.gainsDb()), gain -> gain, pointer + "gainsDb", violations);
            checkGains(diagonalOf(form.gains()), Units::ratioToDb, pointer + "gains", violations);
        }
    }

    public static void checkNoise(double noiseDbm, double bandwidthHz, String pointer, Violations violations) {
        if (noiseDbm < COLDEST_DBM_PER_HZ + Units.ratioToDb(bandwidthHz)) {
            violations.add(
                    pointer,
                    "is %s dBm, below the thermal noise of −174 dBm/Hz over %s Hz; give the noise of the whole band, not of one hertz or subcarrier"
                            .formatted(Figures.brief(noiseDbm), Figures.brief(bandwidthHz)));
        }
    }

    private static double @Nullable [] diagonalOf(double @Nullable [][] gains) {
        return gains == null ? null : Kernels.tabulate(gains.length, user -> gains[user][user]);
    }

    private static void checkGains(
            double @Nullable [] gains, DoubleUnaryOperator toDb, String pointer, Violations violations) {
        double highestDb = gains == null
                ? 0
                : toDb.applyAsDouble(Arrays.stream(gains).max().orElse(0));
        if (highestDb > HIGHEST_GAIN_DB) {
            violations.add(
                    pointer,
                    "has a gain of +%s dB, which no path has; a path loss of 100 dB is a gain of −100 dB, or 1e-10"
                            .formatted(Figures.brief(highestDb)));
        }
    }
}
