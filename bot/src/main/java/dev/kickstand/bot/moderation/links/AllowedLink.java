package dev.kickstand.bot.moderation.links;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A host with its subdomains, and optionally only what lies under one path there. */
public record AllowedLink(String host, String path) {
  private static final int MAX_LENGTH = 200;
  private static final Pattern FORM =
      Pattern.compile(
          "(?:https?://)?(?:\\*\\.|www\\.)?((?:[\\p{L}\\p{N}-]+\\.)+[\\p{L}\\p{N}-]+)(/[^\\s*]*?)??/?\\*?");

  /** Takes a host or a pasted address. Absent for anything else. */
  public static Optional<AllowedLink> parse(String written) {
    Matcher form = FORM.matcher(written.strip().toLowerCase(Locale.ROOT));
    return written.length() <= MAX_LENGTH && form.matches()
        ? Optional.of(new AllowedLink(form.group(1), requireNonNullElse(form.group(2), "")))
        : Optional.empty();
  }

  public boolean admits(Link link) {
    return (link.host().equals(host) || link.host().endsWith("." + host))
        && (path.isEmpty() || isUnderPath(link.path()));
  }

  public String text() {
    return host + path;
  }

  private boolean isUnderPath(String other) {
    boolean leavesPath = other.replace("%2e", ".").contains("/..");
    return other.startsWith(path)
        && !leavesPath
        && (other.length() == path.length() || "/?#&".indexOf(other.charAt(path.length())) >= 0);
  }
}
