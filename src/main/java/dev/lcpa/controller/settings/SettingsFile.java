package dev.lcpa.controller.settings;

import dev.lcpa.wire.InvalidRequestException;
import dev.lcpa.wire.Records;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A settings file that may change. It compares the bytes, so an edit within one tick of the file's clock counts too. */
public final class SettingsFile {
    private static final int MOST_BYTES = 1 << 20;

    /** Each fault is a sentence that names its field. */
    public static final class BadSettingsException extends Exception {
        private static final long serialVersionUID = 1L;

        BadSettingsException(Path file, String faults) {
            super(file + ": " + faults);
        }
    }

    private final Path path;
    private volatile Settings settings;

    /** Null while the file cannot be read. */
    private byte @Nullable [] lastSeen;

    public SettingsFile(Path path) throws BadSettingsException {
        this.path = path;
        byte[] bytes = bytesOf(path);
        lastSeen = bytes;
        settings = parse(path, bytes, null);
    }

    /** The last good ones. */
    public Settings settings() {
        return settings;
    }

    /**
     * Returns whether the file has changed, and new settings are in force.
     *
     * @throws BadSettingsException once for each bad state of the file
     */
    public boolean reload() throws BadSettingsException {
        byte[] before = lastSeen;
        byte[] bytes;
        try {
            bytes = bytesOf(path);
        } catch (BadSettingsException unreadable) {
            lastSeen = null;
            if (before == null) {
                return false;
            }
            throw unreadable;
        }
        lastSeen = bytes;
        if (Arrays.equals(before, bytes)) {
            return false;
        }
        settings = parse(path, bytes, settings);
        return true;
    }

    private static byte[] bytesOf(Path path) throws BadSettingsException {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new BadSettingsException(path, "the file is past the limit of 1 MiB.");
            }
            return bytes;
        } catch (NoSuchFileException missing) {
            throw new BadSettingsException(path, "there is no such file.");
        } catch (IOException unreadable) {
            throw new BadSettingsException(
                    path, "the file cannot be read. Check that it is a file, and its permissions.");
        }
    }

    private static Settings parse(Path path, byte[] bytes, @Nullable Settings running) throws BadSettingsException {
        try {
            return Records.readJson(Settings.class, SettingsText.inTodaysForm(bytes), new SettingsRules(running));
        } catch (InvalidRequestException invalid) {
            throw new BadSettingsException(path, invalid.asSentences("The file"));
        }
    }
}
