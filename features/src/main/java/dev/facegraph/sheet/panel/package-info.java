/** Finds a sheet's thickness and its flat and curved panels, and lays them out in a plane. Angles are radians. */
package dev.facegraph.sheet.panel;
