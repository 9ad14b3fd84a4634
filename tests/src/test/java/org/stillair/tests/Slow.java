package org.stillair.tests;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks a test that takes long, and so runs only on request, as it does in CI. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
        named = "stillair.slow",
        matches = "true",
        disabledReason = "skipped: the slow tests run with -Dstillair.slow=true")
public @interface Slow {}
