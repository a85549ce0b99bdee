/**
 * Takes attributes out of a solid and heals it.
 *
 * <p>Take a block with one chamfered edge. Its healing goes through these stages:
 *
 * <ol>
 *   <li>{@code skin}: the solid is copied into a {@code HealingSkin}, in which whole loops can be exchanged and the
 *       exchange undone.
 *   <li>This package: {@link RemovalOrder} picks the attribute to try next, here the chamfer, and hands its faces to
 *       the {@code Healer}.
 *   <li>{@code gap}: without the chamfer's face there is a {@code Gap}. Its neighbors are the top, the front and the
 *       two ends of the block, and four edges now have a loose end. {@code GapSearch} extends one of them until it
 *       meets a third neighbor. That makes a vertex, which the other edge of that end of the block joins, and from
 *       which a new edge starts between the top and the front. The same happens at the far end, the two halves of the
 *       new edge join, and no loose end is left.
 *   <li>{@code repair}: these pieces become edges, the edges loops, and the loops faces. {@code ClashCheck} makes sure
 *       that they run into nothing; if they do, the search goes on. The result is a {@code HealingStep}: four loops and
 *       the chamfer's go, and four loops come.
 *   <li>This package again: once a level's attributes have had their turn, {@link Abstraction} builds the solid and
 *       checks it as a whole. {@link DetailState} replays and undoes the steps one at a time.
 * </ol>
 *
 * <p>{@code repair} uses {@code gap}, and both use {@code skin}.
 */
package dev.facegraph.hierarchy.internal;
