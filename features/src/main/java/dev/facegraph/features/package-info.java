/** The kinds of feature, with their sizes. Lengths are millimetres and angles degrees. */
package dev.facegraph.features;
