package dev.lcpa.wire;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "One bad value.")
public record Violation(
        @Schema(description = "A JSON Pointer to the value; empty for the whole body.", example = "/channel/gains/1/0")
        String pointer,

        @Schema(description = "What is wrong with it, and the likely fix.")
        String detail) {

    /** The whole is the subject where the fault is in no one field. */
    public String asSentence(String whole) {
        String sentence = (pointer.isEmpty() ? whole : pointer) + " " + detail;
        return sentence.endsWith("?") || sentence.endsWith(".") ? sentence : sentence + ".";
    }
}
