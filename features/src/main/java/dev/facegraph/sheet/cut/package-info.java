/** Explains the faces that lie between and beside a sheet's two skins: rims, stamped forms and the rest. */
package dev.facegraph.sheet.cut;
