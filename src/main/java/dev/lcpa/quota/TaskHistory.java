package dev.lcpa.quota;

import java.util.ArrayList;
import java.util.List;

/**
 * One task's part of the periods. It tells a quota that delivers little from a task that has nothing to send, and lets
 * only the first kind of period teach the {@link RateFilter}.
 */
final class TaskHistory {

    /** A task is idle once it has had a quota and sent nothing for so many times its usual wait between samples. */
    private static final int IDLE_WAITS = 3;

    /** So many samples must also have been due, since a small quota brings a whole one only now and then. */
    private static final int IDLE_SAMPLES = 5;

    /** On a plain uplink only a quota can show that an idle task has data again, so it gets one at least this often. */
    private static final int LONGEST_PAUSE = 16;

    /** Less is rounding, whose ratio to a real count could overflow. */
    private static final double FEWEST_SAMPLES = 1e-9;

    private record Delivery(int own, int claimed, double rate, double length) {}

    private final Uplink uplink;
    private final RateFilter filter;

    /** The periods since it first had a quota and sent nothing. They wait for it to be known whether the task is idle. */
    private final List<Delivery> empty = new ArrayList<>();

    private double samplesDue;

    /** One sample, or less if a period has brought less, as when samples are counted from bits. */
    private double smallestCount = 1;

    private int sinceQuota;
    private int periodsWithSamples;
    private int periodsUpToSamples;

    TaskHistory(Uplink uplink, RatePrior prior) {
        this.uplink = uplink;
        filter = new RateFilter(prior);
    }

    /** The percentages are in whole blocks, and the length is a multiple of the usual one. */
    void add(int own, int claimed, double samples, double seconds, double length) {
        sinceQuota = own > 0 ? 0 : sinceQuota + 1;
        if (own == 0 && uplink.isPlain() && (samples < FEWEST_SAMPLES || !isIdle())) {
            return;
        }
        if (samples >= FEWEST_SAMPLES) {
            periodsUpToSamples += 1 + (periodsWithSamples > 0 ? Math.min(empty.size(), LONGEST_PAUSE) : 0);
            periodsWithSamples++;
            if (!isIdle()) {
                empty.forEach(this::learn);
            }
            empty.clear();
            samplesDue = 0;
            smallestCount = Math.min(smallestCount, samples);
            learn(new Delivery(own, claimed, samples / seconds, length));
        } else if (own == 0 && empty.isEmpty()) {
            learn(new Delivery(own, claimed, 0, length));
        } else {
            empty.add(new Delivery(own, claimed, 0, length));
            samplesDue += seconds * filter.rates(0).at(own, claimed);
        }
    }

    private void learn(Delivery delivery) {
        if (delivery.own > 0 || !uplink.isPlain()) {
            filter.observe(delivery.own, delivery.claimed, delivery.rate, delivery.length);
        }
    }

    boolean isIdle() {
        boolean wereDue = samplesDue >= IDLE_SAMPLES * smallestCount || !filter.hasLearnt();
        return wereDue
                && empty.size() * Math.max(1, periodsWithSamples) >= IDLE_WAITS * Math.max(1, periodsUpToSamples);
    }

    boolean isSending() {
        return filter.hasLearnt() && !isIdle();
    }

    /** Whether it is to get a quota, to see what it sends. The pauses of an idle task grow with each one in vain. */
    boolean needsATrial() {
        return isIdle() ? uplink.isPlain() && sinceQuota >= Math.min(LONGEST_PAUSE, 2 * empty.size()) : !isSending();
    }

    /** See {@link RateFilter#rates}. */
    Rates rates(double optimism) {
        Rates learnt = filter.rates(optimism);
        return !isSending()
                ? Rates.NONE
                : uplink.isPlain() ? (own, claimed) -> own == 0 ? 0 : learnt.at(own, claimed) : learnt;
    }
}
