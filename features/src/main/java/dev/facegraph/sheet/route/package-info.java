/** Orders a sheet's bends for the press brake, and finds what a sheet shop would query. */
package dev.facegraph.sheet.route;
