package org.stillair;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a type whose name and public members stay from one release to the next. Any other type is internal, and is
 * {@code public} only so that another of our packages can reach it.
 */
@Documented
@Target(ElementType.TYPE)
public @interface PublicApi {}
