package dev.lcpa.controller.internal.quota;

import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.cell.Report;
import dev.lcpa.cell.Task;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Works out quotas. */
public interface QuotaSource {
    /** A device that has data and has been measured. */
    record Sender(String id, Report report, String slice) {}

    /**
     * The rest of the upload.
     *
     * @param link with the time that is left
     * @param senders at least one
     * @param tasks with the samples so far, and only those users that are senders
     */
    record Question(LinkFields link, List<Sender> senders, List<Task> tasks, int minPercent) {}

    /** The percentage of each slice that has a sender, and each task's weighted error at the end. */
    record Answer(Map<String, Integer> percents, Map<String, Double> errors) {}

    /** If there are no quotas to be had now, the exception has a message for the operator. */
    Answer solve(Question question) throws IOException, InterruptedException;
}
