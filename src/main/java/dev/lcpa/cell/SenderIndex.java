package dev.lcpa.cell;

import java.util.Arrays;

/**
 * Some of a cell's users, numbered from 0 as senders, and who feeds which task. Callers must not change its arrays.
 *
 * @param users each sender's position in the cell
 */
public record SenderIndex(int[] users, int[][] tasksOf, int[][] sendersOf) {

    public static SenderIndex of(int[] users, int[][] tasksByUser, int taskCount) {
        int[][] tasksOf =
                Arrays.stream(users).mapToObj(user -> tasksByUser[user]).toArray(int[][]::new);
        return new SenderIndex(
                users, tasksOf, Membership.tasksOfUsers(taskCount, users.length, sender -> tasksOf[sender]));
    }
}
