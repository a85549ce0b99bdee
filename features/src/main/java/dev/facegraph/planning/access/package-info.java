/** Whether a tool can get to a place on the finished part, judged on a mesh of it. Not exported. */
package dev.facegraph.planning.access;
