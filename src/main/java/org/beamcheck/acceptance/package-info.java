/**
 * Runs Gherkin features through Cucumber and records what each scenario showed. The step
 * definitions are in {@code steps}; they live beside the product so that the jar runs a user's
 * features too.
 */
@NullMarked
package org.beamcheck.acceptance;

import org.jspecify.annotations.NullMarked;
