package dev.lcpa.pdcch;

/** One DCI format 2_2, for the group of devices that share an RNTI. Slots count from 0. */
public record Message(int slot, int rnti, Dci dci) {}
