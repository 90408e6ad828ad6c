/**
 * The HTML report: Allure's generator and front end, run in process into one file.
 *
 * <p>Allure reports to an analytics service by default, from the generator and from the page. So
 * its extensions are listed one by one, and the page comes from our own template, whose content
 * security policy forbids any request. The template and {@code beamcheck.js}, which adapts the
 * front end, are resources of this package.
 */
@NullMarked
package org.beamcheck.report.allure;

import org.jspecify.annotations.NullMarked;
