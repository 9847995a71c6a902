package dev.kickstand.event;

import org.jspecify.annotations.Nullable;

/**
 * Someone gave the platform's currency.
 *
 * @param sender null when anonymous
 * @param currency {@code KICKs} or {@code Bits}
 */
public record Tipped(
    Origin origin, @Nullable User sender, long amount, String currency, String message)
    implements Event {}
