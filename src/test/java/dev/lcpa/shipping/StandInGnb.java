package dev.lcpa.shipping;

import dev.lcpa.controller.TestSettings;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.java_websocket.WebSocket;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.server.WebSocketServer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** OCUDU's remote control, on loopback. It keeps each slice's minimum, and reports when it is told to. */
final class StandInGnb extends WebSocketServer implements AutoCloseable {
    final Map<Integer, Integer> minimumsBySd = new ConcurrentHashMap<>();
    final AtomicInteger subscriptions = new AtomicInteger();
    final AtomicInteger highestSum = new AtomicInteger();

    private final CountDownLatch started = new CountDownLatch(1);

    StandInGnb() throws InterruptedException {
        super(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 1);
        start();
        started.await();
    }

    int sum() {
        return minimumsBySd.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** Four busy devices. */
    void report() {
        broadcast(IntStream.range(0, 4)
                .mapToObj(k -> """
                        {"rnti": %d, "pusch_snr_db": %d, "last_phr": 0, "ul_mcs": 11, "ul_ri": 1.0, "ul_brate": 4e5,
                         "ul_nof_ok": 100, "ul_nof_nok": 3, "bsr": 9000}""".formatted(TestSettings.FIRST_RNTI + k, 8 + 3 * k))
                .collect(Collectors.joining(
                        ",", "{\"cells\": [{\"cell_metrics\": {\"pci\": 1}, \"ue_list\": [", "]}]}")));
    }

    /** As if it had restarted. */
    void hangUp() {
        minimumsBySd.clear();
        getConnections().forEach(connection -> connection.closeConnection(1006, ""));
    }

    @Override
    public void onMessage(WebSocket connection, String text) {
        JsonNode command = JsonMapper.shared().readTree(text);
        if (command.get("cmd").asString().equals("metrics_subscribe")) {
            subscriptions.incrementAndGet();
        } else {
            minimumsBySd.put(
                    command.at("/policies/rRMPolicyMemberList/0/sd").intValue(),
                    command.at("/policies/min_prb_policy_ratio").intValue());
            highestSum.accumulateAndGet(sum(), Math::max);
        }
        connection.send("{\"cmd\": " + command.get("cmd") + "}");
    }

    @Override
    public void onStart() {
        started.countDown();
    }

    @Override
    public void onOpen(WebSocket connection, ClientHandshake handshake) {}

    @Override
    public void onClose(WebSocket connection, int code, String reason, boolean remote) {}

    @Override
    public void onError(WebSocket connection, Exception failure) {
        started.countDown();
    }

    @Override
    public void close() throws InterruptedException {
        stop();
    }
}
