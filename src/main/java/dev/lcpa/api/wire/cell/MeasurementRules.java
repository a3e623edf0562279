package dev.lcpa.api.wire.cell;

import dev.lcpa.cell.Figures;
import dev.lcpa.pdcch.Device;
import dev.lcpa.wire.Alternatives;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The checks of what a base station measures: headroom reports, and the powers that SNRs were measured at. */
@Component
@Order(RealRadioRules.AFTER_THESE)
class MeasurementRules implements RequestRules<CellFields> {
    /** As the least power in dBm. */
    private static final double LEAST_WATTS = 1e-33;

    @Override
    public void check(CellFields request, Violations violations) {
        boolean hasSnrs = request.channel() != null && request.channel().snrDb() != null;
        for (int k = 0; request.users() != null && k < request.users().size() && !violations.isFull(); k++) {
            UserFields user = request.users().get(k);
            if (user != null && user.headroom() != null) {
                checkReport(user, user.headroom(), request.link(), "/users/" + k, violations);
            } else if (user != null && hasSnrs && !violations.has("/users/" + k + "/headroom")) {
                checkPower(user, "/users/" + k, violations);
            }
        }
    }

    private static void checkReport(
            UserFields user, HeadroomFields report, @Nullable LinkFields link, String pointer, Violations violations) {
        Alternatives.exactlyOne(
                pointer,
                List.of("headroom", "currentPowerDbm", "maxPowerDbm", "maxPowerWatts"),
                violations,
                report,
                user.currentPowerDbm(),
                user.maxPowerDbm(),
                user.maxPowerWatts());
        checkWidth(report.resourceBlocks(), link, pointer + "/headroom", violations);
        if (link != null && violations.isEmpty() && report.currentPowerDbm(link) < Device.LOWEST_DBM) {
            violations.add(
                    pointer + "/headroom",
                    "puts the current power at %s dBm, below the -100 that any device sends; check its codes and commandedSinceDb"
                            .formatted(Figures.brief(report.currentPowerDbm(link))));
        }
    }

    /** The width of the grant that the object at this pointer was measured on. */
    static void checkWidth(@Nullable Integer blocks, @Nullable LinkFields link, String pointer, Violations violations) {
        if (blocks == null || link == null) {
            return;
        }
        if (link.resourceBlocks() == null) {
            violations.add("/link/resourceBlocks", "is required, since " + pointer + " gives resourceBlocks");
        } else if (blocks > link.resourceBlocks() && !violations.has("/link/resourceBlocks")) {
            violations.add(
                    pointer + "/resourceBlocks",
                    "must be at most link.resourceBlocks, which is %s, but is %s"
                            .formatted(link.resourceBlocks(), blocks));
        }
    }

    private static void checkPower(UserFields user, String pointer, Violations violations) {
        Double current = user.currentPowerDbm();
        if (current == null) {
            violations.add(
                    pointer + "/currentPowerDbm",
                    "is required, or in its place headroom, since channel.snrDb is measured at that power");
        } else if (current < Device.LOWEST_DBM || current > Device.HIGHEST_DBM) {
            violations.add(pointer + "/currentPowerDbm", "must be from -100 to 60, but is " + Figures.brief(current));
        }
        checkAudible(user, pointer, violations);
    }

    static void checkAudible(UserFields user, String pointer, Violations violations) {
        if (user.maxPowerWatts() != null && user.maxPowerWatts() < LEAST_WATTS) {
            violations.add(
                    pointer + "/maxPowerWatts",
                    "must be greater than 0, since no SNR can be measured of a silent user");
        }
    }
}
