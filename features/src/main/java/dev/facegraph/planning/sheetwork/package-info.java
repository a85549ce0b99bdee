/** The route of a sheet part: the laser, the press brake and the drill press. Not exported. */
package dev.facegraph.planning.sheetwork;
