package dev.lcpa.cell;

/**
 * Something that the caller should know about an answer that is still valid.
 *
 * @param code stable, in kebab case, for programs
 * @param detail the cause and the likely fix, for people
 */
public record Warning(String code, String detail) {}
