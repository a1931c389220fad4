/** Backups, the database check, and the lists of templates and fieldsets. */
@NullMarked
package dev.reprise.web.admin;

import org.jspecify.annotations.NullMarked;
