package dev.lcpa.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** HTTP over a bare socket on loopback, for requests that a well-behaved client would not send. */
public final class RawCall implements AutoCloseable {

    private static final Pattern LENGTH = Pattern.compile("Content-Length: (\\d+)");

    private final Socket socket;

    public RawCall(int port) throws IOException {
        socket = new Socket("127.0.0.1", port);
        socket.setSoTimeout(60_000);
    }

    /** Sends the head of a JSON request, and no body. */
    public void startPost(String path, String... headers) throws IOException {
        send("POST " + path + " HTTP/1.1\r\nHost: test\r\nContent-Type: application/json\r\n"
                + String.join("\r\n", headers) + "\r\n\r\n");
    }

    public void send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    public boolean hasAnswer() throws IOException {
        return socket.getInputStream().available() > 0;
    }

    public String readHead() throws IOException {
        return readThrough("\r\n\r\n");
    }

    /** The head and the body, which may still be in its chunks. */
    public String readAnswer() throws IOException {
        String head = readHead();
        Matcher length = LENGTH.matcher(head);
        if (!length.find()) {
            return head + readThrough("\r\n0\r\n\r\n");
        }
        return head + new String(socket.getInputStream().readNBytes(Integer.parseInt(length.group(1))), UTF_8);
    }

    private String readThrough(String end) throws IOException {
        StringBuilder text = new StringBuilder();
        while (text.indexOf(end, text.length() - end.length()) < 0) {
            int next = socket.getInputStream().read();
            if (next < 0) {
                throw new EOFException("The connection closed after: " + text);
            }
            text.append((char) next);
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
