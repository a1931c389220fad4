/** The pages and the JSON API, a sub-package to a feature. This layer translates HTTP and holds no rules. */
@NullMarked
package dev.reprise.web;

import org.jspecify.annotations.NullMarked;
