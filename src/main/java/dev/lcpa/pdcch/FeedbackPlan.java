package dev.lcpa.pdcch;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Units;
import dev.lcpa.cell.Warning;
import dev.lcpa.numeric.WorkBudget;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** How a base station takes its devices from their current powers to an allocation. Users are addressed by position. */
public final class FeedbackPlan {

    private static final long WORK_BETWEEN_CLOCK_READS = 4096;

    private final Evaluation ideal;
    private final List<Device> devices;
    private final FeedbackOptions options;
    private final LoopPlan loop;
    private final List<Course> courses;
    private final boolean searchStopped;
    private final Evaluation reached;

    private FeedbackPlan(
            Evaluation ideal, boolean spentASlack, List<Device> devices, FeedbackOptions options, WorkBudget work) {
        this.ideal = ideal;
        Evaluation aim = ideal.forRounding(spentASlack);
        this.devices = List.copyOf(devices);
        this.options = options;
        List<TpcAddress> addresses =
                options.transport() == TpcTransport.GRANT ? List.of() : TpcGroups.assign(devices, options);
        List<Course> planned = PowerTargets.set(aim, devices, options, options.maxSlots(), work);
        boolean holdsRises = TpcController.wouldExceed(
                new LoopPlan(options, this.devices, addresses, planned, false), PowerBudget.wattsOf(ideal.cell()));
        if (holdsRises
                && options.maxSlots() < FeedbackOptions.NO_SLOT_LIMIT
                && new TpcController(new LoopPlan(options, this.devices, addresses, planned, true)).slotsLeft()
                        > options.maxSlots()) {
            int hold = devices.stream()
                    .mapToInt(device -> device.stepsAboveCap(device.currentPowerDbm()))
                    .max()
                    .orElseThrow();
            planned = PowerTargets.set(aim, devices, options, Math.max(0, options.maxSlots() - hold), work);
        }
        courses = planned;
        searchStopped = work.interrupted();
        loop = new LoopPlan(options, this.devices, addresses, courses, holdsRises);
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
        return of(ideal, false, devices, options, outOfTime);
    }

    /** The same, for an allocation that may have spent a slack, which the commands then do not take back. */
    public static FeedbackPlan of(
            Evaluation ideal,
            boolean spentASlack,
            List<Device> devices,
            FeedbackOptions options,
            BooleanSupplier outOfTime) {
        if (devices.size() != ideal.cell().userCount()) {
            throw new IllegalArgumentException("there must be one device for each user");
        }
        return new FeedbackPlan(
                ideal, spentASlack, devices, options, new WorkBudget(outOfTime, WORK_BETWEEN_CLOCK_READS));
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

    public FeedbackOptions options() {
        return options;
    }

    /**
     * Where the user reads its commands.
     *
     * @throws IllegalStateException if the commands travel in grants, which need no address
     */
    public TpcAddress addressOf(int user) {
        if (loop.inGrants()) {
            throw new IllegalStateException("commands in grants have no address");
        }
        return loop.addresses.get(user);
    }

    /** The way to a far target without commands. */
    public Optional<Reconfiguration> reconfigurationOf(int user) {
        return Reconfiguration.of(devices.get(user), options.mode(), courses.get(user));
    }

    /** A bound on the size of {@link #commands}, known before they are written: a message a group in every slot. */
    public long mostMessages() {
        return (long) loop.groups.size() * new TpcController(loop).slotsLeft();
    }

    public Commands commands() {
        return new Commands(loop);
    }

    public List<Warning> warnings() {
        return new FeedbackWarnings(ideal, reached, devices, courses).list(options.mode(), searchStopped);
    }

    List<Device> devices() {
        return devices;
    }

    LoopPlan loop() {
        return loop;
    }
}
