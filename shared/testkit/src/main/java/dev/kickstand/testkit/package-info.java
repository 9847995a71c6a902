/** Runs handlers in a unit test. Start from {@link dev.kickstand.testkit.TestChannel}. */
package dev.kickstand.testkit;
