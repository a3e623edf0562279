package dev.lcpa.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Where an evaluation promises what a real link or device would not deliver. Each kind is warned of once. */
final class RadioWarnings {

    /** Where Shannon's limit itself leaves the usual tables, which run from 0.2344 to 7.4063 bits a hertz. */
    private static final double LOWEST_SINR = Units.dbToRatio(-7.5);

    private static final double HIGHEST_SINR = Units.dbToRatio(22.3);

    /** Power class 3 of TS 38.101-1 §6.2.1, and rounding. */
    private static final double DEVICE_WATTS = Units.dbmToWatts(23) * (1 + 1e-9);

    /** An answer is fragile if so small an error multiplies its worst error by the next figure. */
    private static final double SMALL_ESTIMATE_ERROR_DB = -20;

    private static final double FRAGILE = 1.25;

    private final Evaluation evaluation;
    private final Cell cell;
    private final List<Warning> warnings = new ArrayList<>();

    private RadioWarnings(Evaluation evaluation) {
        this.evaluation = evaluation;
        cell = evaluation.cell();
    }

    static List<Warning> of(Evaluation evaluation) {
        return new RadioWarnings(evaluation).list();
    }

    private List<Warning> list() {
        Extremes extremes = evaluation.extremes();
        if (!(cell.link().rateModel() instanceof McsTable)) {
            warnOfUsers(
                    "below-lowest-mcs",
                    "The SINR of %s is under −7.5 dB, where no ordinary MCS works, so a real link would deliver none of those samples. Set link.mcs.",
                    user -> extremes.lowestSinr()[user] < LOWEST_SINR);
            warnOfUsers(
                    "above-highest-mcs",
                    "The SINR of %s is over 22.3 dB, where the highest MCS carries less than is promised here. Set link.mcs.",
                    user -> extremes.highestSinr()[user] > HIGHEST_SINR);
        }
        warnOfUsers(
                "above-device-power",
                "The power of %s is over 23 dBm, the most that an ordinary device sends. Set users[].maxPowerDbm.",
                user -> extremes.highestWatts()[user] > DEVICE_WATTS
                        && cell.users().get(user).maxPowerWatts() == Double.POSITIVE_INFINITY);
        warnOfUnheardTasks();
        warnOfPerfectEstimates();
        return warnings;
    }

    private void warnOfPerfectEstimates() {
        Channel channel = cell.channel();
        // The other receivers have an error unless their caller has said that there is none.
        if (!(channel.snapshots().get(0) instanceof MrcChannel)) {
            return;
        }
        Evaluation estimated =
                evaluation.scoredIn(cell.withChannel(channel.withEstimateErrorDb(SMALL_ESTIMATE_ERROR_DB)));
        if (estimated.worstRatio() > FRAGILE * evaluation.worstRatio()) {
            warnings.add(new Warning(
                    "perfect-estimates",
                    "This answer trusts the channel's vectors exactly. With an estimate error of only −20 dB, its %s would be %s, and not %s. Set channel.estimateErrorDb."
                            .formatted(
                                    cell.worstName(),
                                    Figures.brief(estimated.worstRatio()),
                                    Figures.brief(evaluation.worstRatio()))));
        }
    }

    private void warnOfUnheardTasks() {
        double narrowest = NarrowGrants.narrowestShare(cell.link());
        double offered = evaluation.sharesTheBand() ? narrowest : 1;
        List<String> sentences = new ArrayList<>();
        ofTasks("The list of users of %s is empty, so its error stays that of its history.", this::isEmpty)
                .ifPresent(sentences::add);
        ofTasks(
                        "No user of %s can send anything, even alone and at full power. Check their gains, their caps and their maxSamples.",
                        task -> !isEmpty(task) && !isHeard(task, offered) && !isHeard(task, narrowest))
                .ifPresent(sentences::add);
        ofTasks(
                        "No user of %s can send anything on the whole band, even alone and at full power, but a narrow grant would reach one. "
                                + NarrowGrants.ADVICE + ".",
                        task -> !isHeard(task, offered) && isHeard(task, narrowest))
                .ifPresent(sentences::add);
        if (!sentences.isEmpty()) {
            warnings.add(new Warning("task-out-of-coverage", String.join(" ", sentences)));
        }
    }

    private Optional<String> ofTasks(String template, IntPredicate concerns) {
        return Names.sentence(
                template, cell.taskCount(), task -> cell.tasks().get(task).id(), concerns);
    }

    private boolean isEmpty(int task) {
        return cell.tasks().get(task).userIds().isEmpty();
    }

    private boolean isHeard(int task, double bandShare) {
        return Arrays.stream(cell.members(task))
                .anyMatch(user -> cell.maxRate(user) > 0
                        && (evaluation.rate(user) > 0 || NarrowGrants.reaches(cell, user, bandShare)));
    }

    private void warnOfUsers(String code, String template, IntPredicate concerns) {
        Names.sentence(
                        template,
                        cell.userCount(),
                        user -> cell.users().get(user).id(),
                        user -> evaluation.powerWatts(user) > 0 && concerns.test(user))
                .ifPresent(detail -> warnings.add(new Warning(code, detail)));
    }
}
