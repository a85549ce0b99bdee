/** Candidates, their prices, and the choice of the cheapest set of them. Not API. */
package dev.facegraph.recognition.choice;
