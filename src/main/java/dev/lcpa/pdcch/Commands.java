package dev.lcpa.pdcch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Everything that a plan sends when nothing is lost. */
public final class Commands {

    private final List<byte[]> fieldsBySlot = new ArrayList<>();
    private final List<Message> messages = new ArrayList<>();
    private final LoopPlan plan;

    Commands(LoopPlan plan) {
        this.plan = plan;
        TpcController controller = new TpcController(plan);
        int slots = controller.slotsLeft();
        for (int slot = 0; slot < slots; slot++) {
            TpcController.Slot sent = controller.send(slot);
            fieldsBySlot.add(sent.fields());
            messages.addAll(sent.messages());
        }
    }

    public int slots() {
        return fieldsBySlot.size();
    }

    /** In order of slot, then of RNTI. A group gets none in a slot in which all its devices stay put. */
    public List<Message> messages() {
        return Collections.unmodifiableList(messages);
    }

    /** A user's field value in each slot, or in each of its grants; none for one that has no grant and stays put. */
    public int[] fieldsOf(int user) {
        Course course = plan.courses.get(user);
        boolean commanded = course.scheduled() || (plan.mode == TpcMode.ACCUMULATED && course.offsetDb() != 0);
        return commanded ? fieldsBySlot.stream().mapToInt(slot -> slot[user]).toArray() : new int[0];
    }
}
