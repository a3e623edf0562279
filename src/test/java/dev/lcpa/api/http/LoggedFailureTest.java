package dev.lcpa.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LoggedFailureTest {

    @Test
    void anIdInAMessageCannotForgeALogLine() {
        Exception cause = new IllegalArgumentException("no user 'a\nERROR forged\u001b[2J'" + "x".repeat(10_000));
        LoggedFailure logged = LoggedFailure.of(new IllegalStateException(cause));
        assertThat(logged.getMessage())
                .startsWith("java.lang.IllegalArgumentException: no user 'a\\nERROR forged\\u001B[2J'")
                .hasSizeLessThan(400);
        assertThat(logged).hasNoCause();
        assertThat(logged.getStackTrace()).isEqualTo(cause.getStackTrace());
    }
}
