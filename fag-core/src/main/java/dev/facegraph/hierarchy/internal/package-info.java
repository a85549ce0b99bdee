/**
 * The workings of abstraction. A {@link Skin} is a solid that can be changed loop by loop; a {@link Healer} takes faces
 * out of it and closes the {@link Gap}; a {@link Schedule} finds an order in which attributes can be taken out.
 */
package dev.facegraph.hierarchy.internal;
