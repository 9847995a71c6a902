package dev.kickstand.dashboard.transfer;

import java.util.List;

/**
 * What an import would do.
 *
 * @param seen stands for what it was worked out from
 * @param replace the label of a second button, which replaces and does not add; may be empty
 * @param balances what becomes of the viewers' balances, unless that is declined; empty if nothing
 */
public record Preview(
    String summary,
    List<String> entries,
    List<String> leftOut,
    List<String> warnings,
    String seen,
    String replace,
    String balances) {}
