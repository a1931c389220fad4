/** Typed settings. {@link dev.reprise.settings.Keys} defines each one once. */
@NullMarked
package dev.reprise.settings;

import org.jspecify.annotations.NullMarked;
