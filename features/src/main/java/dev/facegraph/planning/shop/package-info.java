/** What a shop has: its machines, rates, tools and stock sizes, and the file that lists them. Not exported. */
package dev.facegraph.planning.shop;
