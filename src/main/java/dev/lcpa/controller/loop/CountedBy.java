package dev.lcpa.controller.loop;

/** Who says what has arrived for a task. */
enum CountedBy {
    STATION,
    TRAINER,

    /** Nobody, since its trainer is silent. It gets an equal share. */
    NOBODY,

    /** Its RNTIs are gone while unknown ones send, so its devices have probably attached again. It keeps its learnt rate. */
    ESTIMATE
}
