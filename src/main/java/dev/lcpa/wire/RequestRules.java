package dev.lcpa.wire;

/**
 * Checks that span several fields. Each such bean runs on every body of its type, after the fields' own constraints and
 * whether or not those held, so that one answer lists all faults. So any field or list item may be null here, even a
 * required one, and an unreadable number in an array is NaN; each of those is already reported.
 */
public interface RequestRules<T> {

    void check(T request, Violations violations);
}
