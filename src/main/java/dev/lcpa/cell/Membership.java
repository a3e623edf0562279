package dev.lcpa.cell;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Turns the tasks' lists of users round. */
public final class Membership {

    private Membership() {}

    /** Each user's tasks, ascending. */
    public static int[][] tasksOfUsers(int userCount, int taskCount, IntFunction<int[]> members) {
        int[] counts = new int[userCount];
        for (int task = 0; task < taskCount; task++) {
            for (int user : members.apply(task)) {
                counts[user]++;
            }
        }
        int[][] tasks = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int task = taskCount - 1; task >= 0; task--) {
            for (int user : members.apply(task)) {
                tasks[user][--counts[user]] = task;
            }
        }
        return tasks;
    }
}
