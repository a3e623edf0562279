package dev.lcpa.controller.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutletTest {

    @Test
    void aStreamThatNobodyReadsLosesLinesAndSaysHowMany() throws Exception {
        PipedInputStream unread = new PipedInputStream(64);
        Outlet outlet = new Outlet(new PrintStream(new PipedOutputStream(unread), true, UTF_8));

        IntStream.range(0, 5000).forEach(number -> outlet.accept("a line that fills the pipe"));

        assertThat(new BufferedReader(new InputStreamReader(unread, UTF_8))
                        .lines()
                        .limit(8))
                .anyMatch(line -> line.matches("\\d+ lines were dropped.*"));
        unread.close();
        outlet.drain();
    }
}
