/** What is known of a part before any base or feature is proposed. Not API. */
package dev.facegraph.recognition.survey;
