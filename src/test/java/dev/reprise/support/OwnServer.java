package dev.reprise.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a test a server of its own with no accounts, in place of a learner's account on the shared one. It is for tests that
 * stop the server, change its settings or its logins, or do what only an administrator may.
 */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface OwnServer {}
