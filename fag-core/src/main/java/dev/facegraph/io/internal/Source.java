package dev.facegraph.io.internal;

import dev.facegraph.io.ReadOptions;
import java.nio.file.Path;
import java.util.Optional;

/** A model file's content, unpacked. */
public interface Source {
    /** The file's name, for messages. */
    String name();

    /** The bytes as they were saved. */
    byte[] bytes();

    /** The content as UTF-8 without a byte-order mark, whatever encoding it was saved in. */
    byte[] text();

    /** The first few thousand characters, which is cheap even if the file is large or not text at all. */
    default String head() {
        return TextDecoding.head(bytes());
    }

    /** Where it was read from, unless that was a stream. */
    default Optional<Path> path() {
        return Optional.empty();
    }

    default ReadOptions options() {
        return ReadOptions.DEFAULT;
    }
}
