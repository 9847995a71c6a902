package dev.kickstand.json;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes the records of a package keep their word when they are read. A component that JSON leaves
 * out or sets to null is null only if it is marked {@code @Nullable}. Otherwise text and lists are
 * empty, and anything else makes the JSON malformed.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PACKAGE)
public @interface NullOnlyIfDeclared {}
