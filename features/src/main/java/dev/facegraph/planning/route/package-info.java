/** What the planner's stages hand each other: the ways to make each face, and the route that is chosen. Not exported. */
package dev.facegraph.planning.route;
