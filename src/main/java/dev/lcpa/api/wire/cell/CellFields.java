package dev.lcpa.api.wire.cell;

import java.util.List;

/** A request that describes a cell. {@link CellRules} checks it, and {@link CellMapper} builds the cell. */
public interface CellFields {

    String USERS = "The devices, in the order of the channel's rows.";
    String TASKS = "The models to train.";
    String NOT_EMPTY = "must have at least one entry";

    LinkFields link();

    List<UserFields> users();

    ChannelFields channel();

    List<TaskFields> tasks();
}
