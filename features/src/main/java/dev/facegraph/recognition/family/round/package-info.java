/** Features that are revolved about an axis, or cut on something that is: holes, grooves and flats. Not API. */
package dev.facegraph.recognition.family.round;
