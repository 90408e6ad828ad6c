/**
 * What a command found, in a form that knows nothing of the command.
 *
 * <p>{@code run}, {@code check} and {@code audit} each map their results onto a {@link
 * org.beamcheck.report.Report} in a subpackage of their own. {@code drawing} makes the pictures,
 * {@code allure} the page, and {@code output} the folder that holds it.
 */
@NullMarked
package org.beamcheck.report;

import org.jspecify.annotations.NullMarked;
