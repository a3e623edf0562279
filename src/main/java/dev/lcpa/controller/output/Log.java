package dev.lcpa.controller.output;

import java.net.ConnectException;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** The controller's lines. Text from the settings, the station or the service cannot break one, or move the cursor. */
public final class Log {
    private final Consumer<String> out;
    private final Consumer<String> err;

    public Log(Consumer<String> out, Consumer<String> err) {
        this.out = out;
        this.err = err;
    }

    public void say(String line) {
        out.accept(printable(line));
    }

    public void warn(String line) {
        err.accept("warning: " + printable(line));
    }

    public void fail(String line) {
        err.accept("error: " + printable(line));
    }

    /** The innermost cause that says anything. The JDK's clients wrap theirs, and some have no message. */
    public static String causeOf(Throwable failure) {
        if (ExceptionUtils.indexOfType(failure, TimeoutException.class) >= 0) {
            return "no answer in time";
        }
        return ExceptionUtils.indexOfType(failure, ConnectException.class) >= 0
                ? "no connection"
                : Objects.requireNonNullElse(
                        ExceptionUtils.getRootCause(failure).getMessage(), "the connection failed");
    }

    private static String printable(String text) {
        StringBuilder line = new StringBuilder(text.length());
        text.codePoints().forEach(character -> {
            int kind = Character.getType(character);
            if (kind == Character.CONTROL
                    || kind == Character.LINE_SEPARATOR
                    || kind == Character.PARAGRAPH_SEPARATOR) {
                line.append("\\u%04x".formatted(character));
            } else {
                line.appendCodePoint(character);
            }
        });
        return line.toString();
    }
}
