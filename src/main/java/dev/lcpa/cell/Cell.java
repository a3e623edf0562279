package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One allocation problem, valid and immutable. Users and tasks are addressed by their position in the lists. A rate is
 * a spectral efficiency in nats.
 */
public final class Cell {

    private final Link link;
    private final List<User> users;
    private final Channel channel;
    private final List<Task> tasks;
    private final int[][] members;
    private final double[] largestSampleBits;

    /**
     * Throws {@link IllegalArgumentException} on a repeated or unknown id, a channel of the wrong size, or no limit on
     * a power.
     */
    public Cell(Link link, List<User> users, Channel channel, List<Task> tasks) {
        this.link = budgeted(link, users);
        this.users = List.copyOf(users);
        this.channel = channel;
        this.tasks = List.copyOf(tasks);
        Require.that(!tasks.isEmpty() && !users.isEmpty(), "a cell needs at least one task and one user");
        Require.that(channel.userCount() == users.size(), "the channel must have one row for each user");
        members = resolveMembers(this.users, this.tasks);
        largestSampleBits = new double[users.size()];
        for (int task = 0; task < members.length; task++) {
            for (int user : members[task]) {
                largestSampleBits[user] =
                        Math.max(largestSampleBits[user], this.tasks.get(task).sampleBits());
            }
        }
    }

    private Cell(Cell original, Link link, Channel channel) {
        Require.that(channel.userCount() == original.userCount(), "the channel must have one row for each user");
        this.link = budgeted(link, original.users);
        this.channel = channel;
        users = original.users;
        tasks = original.tasks;
        members = original.members;
        largestSampleBits = original.largestSampleBits;
    }

    private static Link budgeted(Link link, List<User> users) {
        if (link.totalPowerWatts() != Link.NO_BUDGET) {
            return link;
        }
        double caps =
                Kernels.sum(users.stream().mapToDouble(User::maxPowerWatts).toArray());
        Require.that(Double.isFinite(caps), "with no budget, every user needs a cap");
        // Where every cap is 0, any budget will do.
        return link.withTotalPowerWatts(caps > 0 ? caps : link.noisePowerWatts());
    }

    private static int[][] resolveMembers(List<User> users, List<Task> tasks) {
        Map<String, Integer> positions = new HashMap<>(2 * users.size());
        for (User user : users) {
            if (positions.put(user.id(), positions.size()) != null) {
                throw new IllegalArgumentException("the user id '" + user.id() + "' is repeated");
            }
        }
        Set<String> taskIds = new HashSet<>();
        int[][] members = new int[tasks.size()][];
        for (int m = 0; m < members.length; m++) {
            Task task = tasks.get(m);
            if (!taskIds.add(task.id())) {
                throw new IllegalArgumentException("the task id '" + task.id() + "' is repeated");
            }
            members[m] = resolveMembers(task, positions);
        }
        return members;
    }

    private static int[] resolveMembers(Task task, Map<String, Integer> positions) {
        int[] members = new int[task.userIds().size()];
        for (int i = 0; i < members.length; i++) {
            Integer position = positions.get(task.userIds().get(i));
            if (position == null) {
                throw new IllegalArgumentException(
                        "no user has the id '" + task.userIds().get(i) + "'");
            }
            members[i] = position;
        }
        Arrays.sort(members);
        for (int i = 1; i < members.length; i++) {
            Require.that(members[i] != members[i - 1], "a task lists one user twice");
        }
        return members;
    }

    public Cell withLink(Link other) {
        return new Cell(this, other, channel);
    }

    public Cell withChannel(Channel other) {
        return other.equals(channel) ? this : new Cell(this, link, other);
    }

    public Cell withTasks(List<Task> others) {
        return others.equals(tasks) ? this : new Cell(link, users, channel, others);
    }

    /** Whether any task has a target. */
    public boolean hasTargets() {
        return tasks.stream().anyMatch(Task::hasTarget);
    }

    /** What {@link Evaluation#worstRatio} is called in a message. */
    public String worstName() {
        return hasTargets() ? "worst ratio" : "worst error";
    }

    /** The cell as a schedule meets it: a zero-forcing receiver cancels only the users of the running pattern. */
    public Cell withFiltersPerPattern() {
        return withChannel(channel.withFiltersPerPattern());
    }

    /** The cell as one set of powers meets it, which undoes {@link #withFiltersPerPattern}. */
    public Cell withFiltersForAll() {
        return withChannel(channel.withFiltersForAll());
    }

    public Link link() {
        return link;
    }

    public List<User> users() {
        return users;
    }

    public Channel channel() {
        return channel;
    }

    public List<Task> tasks() {
        return tasks;
    }

    public int userCount() {
        return users.size();
    }

    public int taskCount() {
        return tasks.size();
    }

    /** The positions of a task's users, ascending. */
    public int[] members(int task) {
        return members[task].clone();
    }

    /** The user's SNR at this power, with nobody else sending. */
    public double snr(int user, double powerWatts) {
        return channel.directGain(user) * powerWatts / link.noisePowerWatts();
    }

    public boolean servesATask(int user) {
        return largestSampleBits[user] > 0;
    }

    /** The samples that a task gains from one nat of rate of any of its users. */
    public double taskSamplesPerNat(int task) {
        return link.bitsPerNat() / tasks.get(task).sampleBits();
    }

    /** The samples that a user sends for one nat of rate, counted as its bounds are; 0 if it serves no task. */
    public double userSamplesPerNat(int user) {
        return servesATask(user) ? link.bitsPerNat() / largestSampleBits[user] : 0;
    }

    /** The rate that meets the user's {@code minSamples}; infinite if it has some and serves no task. */
    public double minRate(int user) {
        double samples = users.get(user).minSamples();
        return samples == 0 ? 0 : samples / userSamplesPerNat(user);
    }

    /** The rate at which the user reaches its {@code maxSamples}; infinite if it never does. */
    public double maxRate(int user) {
        double samples = users.get(user).maxSamples();
        return samples == 0 || samples == Double.POSITIVE_INFINITY ? samples : samples / userSamplesPerNat(user);
    }

    /**
     * The least rate that the link offers and that reaches the user's {@code maxSamples}. It is infinite if none does,
     * and under fading, where no mean rate is sure to.
     */
    public double sufficientRate(int user) {
        if (channel.fades()) {
            return Double.POSITIVE_INFINITY;
        }
        double rate = maxRate(user);
        if (link.rateModel() instanceof McsTable table) {
            return table.stepFor(rate) > table.topStep()
                    ? Double.POSITIVE_INFINITY
                    : table.stepRate(table.stepFor(rate));
        }
        return rate;
    }
}
