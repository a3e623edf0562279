package dev.lcpa.cell;

/**
 * The SINRs of a few users that send together, called members and numbered from 0, in one state of the channel. Its
 * work depends on the size of the group, not of the cell.
 */
public interface GroupSinrs {
    /** The first {@code count} of these users send at these powers, and nobody else. It copies both arrays. */
    void set(int[] users, double[] watts, int count);

    /** The work of new filters for so many members, in rates; 0 where the filters do not follow the powers. */
    default long filterWork(int count) {
        return 0;
    }

    /** The member's SINR over its power. It depends on that power only through an estimate error. */
    double sinrPerWatt(int member);

    /** Writes −∂ ln {@link #sinrPerWatt} / ∂p of this member, for each member's power p. */
    void harmTo(int member, double[] perWatt);

    /** Takes a user outside the group as the newcomer, and returns its SINR for each watt if it joined. */
    double consider(int user);

    /** Writes the members' SINRs if the newcomer joined at this power. */
    void preview(double watts, double[] sinrs);
}
