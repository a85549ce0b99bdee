/** The feature families: each proposes verified candidates, among which recognition then chooses. Not API. */
package dev.facegraph.recognition.family;
