/**
 * Sheet metal: thickness, flanges and bends, the flat pattern, and the route through a sheet shop. Start with
 * {@link dev.facegraph.sheet.SheetPart}. Lengths are millimeters and angles degrees.
 */
package dev.facegraph.sheet;
