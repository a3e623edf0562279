package dev.lcpa.controller.loop;

import dev.lcpa.cell.Names;
import dev.lcpa.controller.output.Log;
import dev.lcpa.controller.settings.Settings;
import dev.lcpa.controller.station.SliceId;
import dev.lcpa.wire.InvalidRequestException;
import dev.lcpa.wire.Records;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Keeps the {@link SavedState} on disk. A write replaces the whole file or nothing, and one controller holds it at a time. */
public final class StateFile implements AutoCloseable {

    /** The message names the file, the cause and the way out. */
    public static final class BadStateException extends Exception {
        private static final long serialVersionUID = 1L;

        BadStateException(Path file, String fault) {
            super(file + ": " + fault);
        }
    }

    private final Path path;
    private final FileChannel lock;

    public StateFile(Path path) throws BadStateException {
        this.path = path.toAbsolutePath();
        try {
            lock = FileChannel.open(beside(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new BadStateException(
                        this.path,
                        "another controller is using this state. Stop it, or give this one a stateFile of its own.");
            }
        } catch (IOException unwritable) {
            throw new BadStateException(
                    this.path,
                    "the state cannot be kept here. Set stateFile, or start the controller, in a folder that it can write to.");
        }
    }

    private Path beside(String suffix) {
        return path.resolveSibling(path.getFileName() + suffix);
    }

    /** Empty if there is none yet. State from other settings is first copied aside, with a warning. */
    Optional<SavedState> read(Settings settings, Log log) throws BadStateException {
        try {
            SavedState saved = parse(Files.readAllBytes(path));
            if (!saved.claimed().isEmpty() && !Objects.equals(saved.settings().gnb(), settings.gnb())) {
                throw new BadStateException(
                        path,
                        "the slices %s may still have minimums at %s, which is no longer the gnb. Start and stop the controller once with that gnb, or set them to 0 yourself and move this file away."
                                .formatted(
                                        Names.firstFew(saved.claimed().stream()
                                                .map(SliceId::name)
                                                .toList()),
                                        saved.settings().gnb()));
            }
            if (!saved.settings().equals(settings)) {
                log.warn(
                        "%s was written under other settings, so a copy is kept as %s. A task that still has its id goes on with its count and curve."
                                .formatted(
                                        path, Files.copy(path, firstFreeName()).getFileName()));
            }
            return Optional.of(saved);
        } catch (NoSuchFileException none) {
            return Optional.empty();
        } catch (IOException unreadable) {
            throw new BadStateException(
                    path, "the state cannot be read or copied. Check that it is a file, and its permissions.");
        }
    }

    private SavedState parse(byte[] bytes) throws BadStateException {
        try {
            return Records.readJson(SavedState.class, bytes, SavedState::check);
        } catch (InvalidRequestException invalid) {
            boolean isLater = invalid.violations().stream()
                    .anyMatch(fault ->
                            fault.pointer().equals("/version") && fault.detail().contains("but is"));
            throw new BadStateException(
                    path,
                    (isLater
                                    ? "this state has a format version that this controller does not know. Run the controller that wrote it, or"
                                    : "the state is damaged, and was left as it is. "
                                            + invalid.violations().get(0).asSentence("The file") + " Restore it, or")
                            + " move it away to start again from the settings.");
        }
    }

    private Path firstFreeName() {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> beside("." + number))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }

    void write(SavedState state) throws IOException {
        Path draft = Files.write(
                beside(".new"),
                Records.writeJson(state),
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.WRITE,
                StandardOpenOption.DSYNC);
        Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
