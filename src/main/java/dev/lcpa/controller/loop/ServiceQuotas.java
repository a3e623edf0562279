package dev.lcpa.controller.loop;

import dev.lcpa.cell.Warning;
import dev.lcpa.controller.output.Log;
import dev.lcpa.quota.SlicedTask;
import dev.lcpa.wire.Records;
import dev.lcpa.wire.task.PeriodsRequest;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Asks the service. An answer reaches a live cell, so it is checked first. */
public final class ServiceQuotas implements QuotaSource {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .build();
    private final URI route;
    private final @Nullable String key;

    public ServiceQuotas(String address, @Nullable String key) {
        route = URI.create(StringUtils.stripEnd(address, "/") + "/api/v1/quotas");
        this.key = key;
    }

    @Override
    public Answer solve(Question question) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(route)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Records.writeJson(PeriodsRequest.of(
                        question.planner(), question.tasks(), question.periods(), question.secondsLeft()))));
        if (key != null) {
            request.header("Authorization", "Bearer " + key);
        }
        CompletableFuture<HttpResponse<byte[]>> call =
                client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        try {
            return answerOf(call.get(PATIENCE.toNanos(), TimeUnit.NANOSECONDS), question);
        } catch (ExecutionException | TimeoutException failure) {
            call.cancel(true);
            throw new IOException("the service at " + route + " gave " + Log.causeOf(failure), failure);
        }
    }

    private Answer answerOf(HttpResponse<byte[]> response, Question question) throws IOException {
        String origin = "the service at " + route + " answered " + response.statusCode();
        try {
            JsonNode body = JsonMapper.shared().readTree(response.body());
            if (response.statusCode() != 200) {
                throw new IOException(
                        origin + ": " + StringUtils.stripEnd(body.path("detail").asString("no detail"), "."));
            }
            Map<String, Integer> percents = new HashMap<>();
            body.path("slices")
                    .forEach(slice -> percents.put(
                            slice.path("id").asString(), slice.path("percent").intValue()));
            List<Double> samples = body.path("tasks")
                    .valueStream()
                    .map(task -> task.path("samples").doubleValue())
                    .toList();
            if (!percents.keySet().equals(Set.copyOf(SlicedTask.slicesOf(question.tasks())))
                    || percents.values().stream().anyMatch(percent -> percent < 0)
                    || percents.values().stream().mapToLong(Integer::longValue).sum()
                            > question.planner().uplink().bandPercent()
                    || (!samples.isEmpty() && samples.size() != question.tasks().size())) {
                throw new IOException(origin + ", but not with percentages for these slices");
            }
            return new Answer(
                    percents,
                    samples,
                    body.path("secondsToTargets").doubleValueOpt(),
                    body.path("warnings")
                            .valueStream()
                            .map(warning -> new Warning(
                                    warning.path("code").asString(""),
                                    warning.path("detail").asString("")))
                            .toList());
        } catch (JacksonException unreadable) {
            throw new IOException(origin + ", but not with quotas in JSON", unreadable);
        }
    }
}
