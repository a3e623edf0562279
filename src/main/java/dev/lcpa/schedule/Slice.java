package dev.lcpa.schedule;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.User;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Users among which a base station divides one quota of its resource blocks. */
public record Slice(String id, List<String> userIds) {
    public Slice {
        userIds = List.copyOf(userIds);
        if (userIds.isEmpty()) {
            throw new IllegalArgumentException("a slice needs at least one user");
        }
    }

    /** Each user in the slice of its first task, which has that task's id. */
    public static List<Slice> byTask(Cell cell) {
        return named(cell, Map.of());
    }

    /**
     * The slices that these users name, by their ids and in the users' order, and then the others {@link #byTask}. A
     * user with no name and no task is in none.
     */
    public static List<Slice> named(Cell cell, Map<String, String> sliceOfUser) {
        Map<String, String> names = new HashMap<>(sliceOfUser);
        Map<String, List<String>> members = new LinkedHashMap<>();
        cell.users().stream()
                .map(user -> names.get(user.id()))
                .filter(Objects::nonNull)
                .forEach(name -> members.putIfAbsent(name, new ArrayList<>()));
        for (Task task : cell.tasks()) {
            for (String user : task.userIds()) {
                if (names.putIfAbsent(user, task.id()) == null) {
                    members.putIfAbsent(task.id(), new ArrayList<>());
                }
            }
        }
        for (User user : cell.users()) {
            List<String> slice = members.get(names.get(user.id()));
            if (slice != null) {
                slice.add(user.id());
            }
        }
        return members.entrySet().stream()
                .map(slice -> new Slice(slice.getKey(), slice.getValue()))
                .toList();
    }

    /** For each user, the position of its slice among these; −1 if it is in none. */
    static int[] positionsOfUsers(Cell cell, List<Slice> slices) {
        Map<String, Integer> unplaced = new HashMap<>();
        cell.users().forEach(user -> unplaced.put(user.id(), unplaced.size()));
        int[] positions = new int[cell.userCount()];
        Arrays.fill(positions, -1);
        for (int slice = 0; slice < slices.size(); slice++) {
            for (String id : slices.get(slice).userIds()) {
                Integer user = unplaced.remove(id);
                if (user == null) {
                    throw new IllegalArgumentException("the user '" + id + "' is unknown, or in two slices");
                }
                positions[user] = slice;
            }
        }
        return positions;
    }
}
