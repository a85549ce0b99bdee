package dev.facegraph.cli;

import dev.facegraph.io.internal.AtomicFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** An output that grows as {@code NAME.partial}, which a run that is stopped leaves behind for the next to continue. */
final class ResumableFile implements Output, Closeable {
    private final Path target;
    private final Path draft;
    private final FileChannel channel;
    private boolean hasProgress;

    private ResumableFile(Path target, Path draft, FileChannel channel) {
        this.target = target;
        this.draft = draft;
        this.channel = channel;
    }

    /** Opens the partial file for this run alone. Call {@link #restart} or {@link #resume} next. */
    static ResumableFile open(Path target) throws IOException {
        Path draft = target.resolveSibling(target.getFileName() + ".partial");
        FileChannel channel;
        try {
            channel = FileChannel.open(
                    draft,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS);
        } catch (NoSuchFileException e) {
            throw new NoSuchFileException(target.toString(), null, "its folder does not exist");
        }
        if (!tryLock(channel)) {
            channel.close();
            throw new IOException(target + ": another run is writing it");
        }
        return new ResumableFile(target, draft, channel);
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            return true; // Some network file systems have no locks.
        }
    }

    void restart() throws IOException {
        channel.truncate(0);
    }

    /** Takes over the reports of an interrupted run or, failing that, those in the output itself. */
    EarlierRun resume(String schema) throws IOException {
        hasProgress = channel.size() > 0;
        if (!hasProgress && Files.exists(target)) Files.copy(target, Channels.newOutputStream(channel));
        return EarlierRun.read(hasProgress ? draft : target, channel.position(0), schema);
    }

    @Override
    public void write(String text) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
        hasProgress |= bytes.hasRemaining();
        while (bytes.hasRemaining()) channel.write(bytes);
    }

    /** Replaces the output with what has been written. */
    void commit() throws IOException {
        AtomicFile.write(
                target, out -> Channels.newInputStream(channel.position(0)).transferTo(out));
        hasProgress = false;
    }

    @Override
    public void close() throws IOException {
        channel.close();
        if (!hasProgress) Files.deleteIfExists(draft);
    }
}
