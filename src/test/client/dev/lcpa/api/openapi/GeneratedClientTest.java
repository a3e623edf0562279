package dev.lcpa.api.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lcpa.ManualSnippets;
import dev.lcpa.api.HttpContract;
import dev.lcpa.client.ApiClient;
import dev.lcpa.client.ApiException;
import dev.lcpa.client.api.AllocationsApi;
import dev.lcpa.client.api.LearningCurvesApi;
import dev.lcpa.client.api.SimulationsApi;
import dev.lcpa.client.model.Allocation;
import dev.lcpa.client.model.AllocationRequest;
import dev.lcpa.client.model.Fit;
import dev.lcpa.client.model.FitRequest;
import dev.lcpa.client.model.Point;
import dev.lcpa.client.model.Problem;
import dev.lcpa.client.model.Scenario;
import dev.lcpa.client.model.Simulation;
import dev.lcpa.client.model.SimulationRequest;
import dev.lcpa.client.model.SimulationResult;
import dev.lcpa.client.model.Sweep;
import dev.lcpa.client.model.Violation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GeneratedClientTest extends HttpContract {

    private final ApiClient client = new ApiClient();

    @BeforeEach
    void connect() {
        client.updateBaseUri("http://127.0.0.1:" + port);
    }

    @Test
    void allocatesADrawnCell() throws ApiException {
        AllocationRequest cell = new SimulationsApi(client)
                .drawScenario(new Scenario().preset("cnn-svm-4").seed(1L));
        Allocation allocation = new AllocationsApi(client).allocate(cell);
        double watts = allocation.getUsers().get(0).getPowerWatts();

        assertThat(watts)
                .isEqualTo(ok(post("allocations", ok(post("scenarios", example("scenario-preset")))))
                        .at("/users/0/powerWatts")
                        .asDouble());
    }

    @Test
    void sweeps() throws ApiException {
        Sweep sweep = new Sweep().parameter(Sweep.ParameterEnum.ANTENNAS).values(List.of(10.0));

        Simulation simulation = new SimulationsApi(client)
                .simulate(new SimulationRequest().sweep(sweep).draws(2));

        assertThat(simulation.getPoints().get(0).getResults())
                .extracting(SimulationResult::getSolver)
                .containsExactly("auto", "sum-rate", "max-min-fair");
    }

    @Test
    void fitsACurve() throws ApiException {
        FitRequest request = new FitRequest()
                .points(List.of(
                        new Point().samples(100.0).error(0.2),
                        new Point().samples(400.0).error(0.1)));

        Fit fit = new LearningCurvesApi(client).fit(request, null, null, null, null, null, null, null, null);

        assertThat(fit.getCurve().getB()).isBetween(0.499, 0.501);
    }

    @Test
    void readsARefusal() throws IOException {
        ApiException refusal = catchThrowableOfType(
                ApiException.class, () -> new SimulationsApi(client).drawScenario(new Scenario().antennas(0)));

        Problem problem = client.getObjectMapper().readValue(refusal.getResponseBody(), Problem.class);

        assertThat(problem.getErrors()).extracting(Violation::getPointer).containsExactly("/antennas");
    }

    @Test
    void theManualShowsTheseLines() throws IOException {
        ManualSnippets.assertQuotes(
                "A generated client", Path.of("src/test/client/dev/lcpa/api/openapi/GeneratedClientTest.java"));
    }
}
