package dev.lcpa.solver.baseline;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.User;
import dev.lcpa.solver.internal.ScaledCell;
import java.util.ArrayList;
import java.util.List;

/** What a baseline sees of a cell: the users that can send, with their caps, and neither tasks nor sample bounds. */
final class OneTask {

    private OneTask() {}

    /** A cell whose only task is fed by every user, and has an error of one over the sum of their rates. */
    static ScaledCell of(ScaledCell scaled) {
        Cell cell = scaled.cell();
        List<User> users = new ArrayList<>();
        for (User user : cell.users()) {
            users.add(User.of(user.id()).withMaxPowerWatts(scaled.cap()[users.size()] > 0 ? user.maxPowerWatts() : 0));
        }
        Task all = new Task(
                "all",
                users.stream().map(User::id).toList(),
                Curve.of(1, 1),
                cell.link().bitsPerNat(),
                0,
                1);
        return new ScaledCell(new Cell(cell.link(), users, cell.channel(), List.of(all)));
    }
}
