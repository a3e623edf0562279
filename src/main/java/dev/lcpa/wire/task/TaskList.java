package dev.lcpa.wire.task;

import java.util.List;

/** A request that has tasks at {@code /tasks}. */
public interface TaskList {
    String TASKS = "The models to train.";

    List<? extends TaskDefinition> tasks();
}
