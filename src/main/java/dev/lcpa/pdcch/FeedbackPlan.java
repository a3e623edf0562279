package dev.lcpa.pdcch;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Units;
import dev.lcpa.cell.Warning;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** How a base station takes its devices from their current powers to an allocation. Users are addressed by position. */
public final class FeedbackPlan {

    private final Evaluation ideal;
    private final List<Device> devices;
    private final FeedbackOptions options;
    private final TpcGroups groups;
    private final List<Course> courses;
    private final boolean searchStopped;
    private final Evaluation reached;

    private FeedbackPlan(Evaluation ideal, List<Device> devices, FeedbackOptions options, Effort effort) {
        this.ideal = ideal;
        this.devices = List.copyOf(devices);
        this.options = options;
        groups = TpcGroups.assign(devices, options);
        courses = Courses.set(ideal, devices, options, effort);
        searchStopped = effort.interrupted();
        reached = Evaluation.of(
                ideal.cell(),
                courses.stream()
                        .mapToDouble(course -> course.scheduled() ? Units.dbmToWatts(course.reachedPowerDbm()) : 0)
                        .toArray());
    }

    /**
     * Plans for the allocation that {@code ideal} scores. Once {@code outOfTime} is true, the best powers so far stand.
     *
     * @throws IllegalArgumentException if there is not one device for each user, or if blocks overlap
     * @throws dev.lcpa.cell.NoAnswerException if no RNTI is left for a device without an address
     */
    public static FeedbackPlan of(
            Evaluation ideal, List<Device> devices, FeedbackOptions options, BooleanSupplier outOfTime) {
        if (devices.size() != ideal.cell().userCount()) {
            throw new IllegalArgumentException("there must be one device for each user");
        }
        return new FeedbackPlan(ideal, devices, options, new Effort(outOfTime));
    }

    public Evaluation ideal() {
        return ideal;
    }

    /** What the reached powers achieve. */
    public Evaluation reached() {
        return reached;
    }

    public List<Course> courses() {
        return courses;
    }

    public TpcAddress addressOf(int user) {
        return groups.addressOf(user);
    }

    /** The way to a far target without commands. */
    public Optional<Reconfiguration> reconfigurationOf(int user) {
        return Reconfiguration.of(devices.get(user), options.mode(), courses.get(user));
    }

    /** A bound on the size of {@link #commands}, known before they are written: a message a group in every slot. */
    public long mostMessages() {
        return (long) groups.rntis().size() * new Controller(this).slotsLeft();
    }

    public Commands commands() {
        return new Commands(this);
    }

    public List<Warning> warnings() {
        return FeedbackWarnings.of(this, searchStopped);
    }

    List<Device> devices() {
        return devices;
    }

    FeedbackOptions options() {
        return options;
    }

    TpcGroups groups() {
        return groups;
    }

    boolean isAtGoal(int user, double powerDbm) {
        return Math.abs(powerDbm - courses.get(user).reachedPowerDbm()) <= Device.ROUNDING_DB;
    }
}
