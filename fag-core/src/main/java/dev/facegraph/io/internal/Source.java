package dev.facegraph.io.internal;

/** A model file's content, unpacked. */
public interface Source {
    /** The file's name, for messages. */
    String name();

    /** The bytes as they were saved. */
    byte[] bytes();

    /** The content as UTF-8 without a byte-order mark, whatever encoding it was saved in. */
    byte[] text();
}
