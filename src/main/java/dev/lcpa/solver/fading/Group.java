package dev.lcpa.solver.fading;

import dev.lcpa.numeric.Kernels;
import java.util.Arrays;

/** Users and their shares of the budget, and what their smooth rates are worth. The arrays never change. */
public record Group(int[] users, double[] shares, double worth) {
    public static final Group EMPTY = new Group(new int[0], new double[0], 0);

    public int size() {
        return users.length;
    }

    public boolean contains(int user) {
        for (int member : users) {
            if (member == user) {
                return true;
            }
        }
        return false;
    }

    Group with(int user, double share, double newWorth) {
        Group larger = new Group(Arrays.copyOf(users, size() + 1), Arrays.copyOf(shares, size() + 1), newWorth);
        larger.users[size()] = user;
        larger.shares[size()] = share;
        return larger;
    }

    /** Its worth is not known. */
    public Group without(int member) {
        Group smaller = new Group(Arrays.copyOf(users, size() - 1), Arrays.copyOf(shares, size() - 1), 0);
        System.arraycopy(users, member + 1, smaller.users, member, smaller.size() - member);
        System.arraycopy(shares, member + 1, smaller.shares, member, smaller.size() - member);
        return smaller;
    }

    /** The same, scaled down if that is needed to leave this much of the budget. */
    Group leaving(double room) {
        double[] scaled = Kernels.scaled(Math.min(1, (1 - room) / Kernels.sum(shares)), shares);
        return new Group(users, scaled, 0);
    }
}
