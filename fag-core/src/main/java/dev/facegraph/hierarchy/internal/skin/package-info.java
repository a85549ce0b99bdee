/** The solid that healing works on: immutable vertices, edges and loops, of which loops can be exchanged and put back. */
package dev.facegraph.hierarchy.internal.skin;
