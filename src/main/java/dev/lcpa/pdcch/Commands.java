package dev.lcpa.pdcch;

import dev.lcpa.pdcch.internal.dci.TpcTable;
import dev.lcpa.pdcch.internal.loop.GroupMessage;
import dev.lcpa.pdcch.internal.loop.LoopPlan;
import dev.lcpa.pdcch.internal.loop.TpcController;
import dev.lcpa.pdcch.internal.loop.Ue;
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
            for (GroupMessage message : sent.messages()) {
                messages.add(new Message(
                        slot,
                        message.rnti(),
                        new Dci(message.payload(), plan.layout().payloadBits(), message.crc())));
            }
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
        Ue ue = plan.ues().get(user);
        boolean commanded = ue.scheduled() || (plan.table() == TpcTable.ACCUMULATED && ue.goalDb() != 0);
        return commanded ? fieldsBySlot.stream().mapToInt(slot -> slot[user]).toArray() : new int[0];
    }
}
