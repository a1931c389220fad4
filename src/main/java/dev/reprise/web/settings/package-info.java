/** The settings page and its routes. */
@NullMarked
package dev.reprise.web.settings;

import org.jspecify.annotations.NullMarked;
