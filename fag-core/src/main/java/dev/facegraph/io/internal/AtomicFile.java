package dev.facegraph.io.internal;

import dev.facegraph.geometry.internal.Cancellation;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all, by way of a temporary one beside it. */
public final class AtomicFile {
    private static final int BUFFER = 1 << 16;

    /** Something that can be written to a stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Follows a symbolic link, keeps the permissions of a file that it replaces, and writes straight to a pipe. */
    public static void write(Path file, Content content) throws IOException {
        if (Files.isDirectory(file)) throw new FileSystemException(file.toString(), null, "this is a folder");
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            fill(file, file, content, StandardOpenOption.WRITE);
            return;
        }
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        Path draft = target.resolveSibling(
                ".facegraph-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        if (!Files.isDirectory(Objects.requireNonNull(draft.getParent()))) {
            throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
        }
        try {
            fill(file, draft, content, StandardOpenOption.CREATE_NEW);
            PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
            if (exists && view != null) view.setPermissions(Files.getPosixFilePermissions(target));
            // Work that was given up on must not replace the file after all.
            Cancellation.check();
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (AccessDeniedException e) {
            throw new AccessDeniedException(file.toString(), null, "no permission to write there");
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path named, Path written, Content content, StandardOpenOption option) throws IOException {
        try (OutputStream out =
                new BufferedOutputStream(new Naming(Files.newOutputStream(written, option), named), BUFFER)) {
            content.writeTo(out);
        }
    }

    /** Says which file a write failed on; the system says only why, as in "No space left on device". */
    private static final class Naming extends FilterOutputStream {
        private final Path file;

        Naming(OutputStream out, Path file) {
            super(out);
            this.file = file;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                FileSystemException named = new FileSystemException(file.toString(), null, e.getMessage());
                named.initCause(e);
                throw named;
            }
        }
    }
}
