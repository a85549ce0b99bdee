package dev.facegraph.modeling;

/**
 * The two halves of a split. Either may be empty.
 *
 * @param above what lies on the side to which the plane's normal points
 * @param below what lies on the other side
 */
public record Split(SetResult above, SetResult below) {}
