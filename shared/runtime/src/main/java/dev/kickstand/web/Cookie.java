package dev.kickstand.web;

import java.time.Duration;
import java.util.Optional;

/** A cookie for the whole site that no script can read. */
public record Cookie(String name, Duration lifetime) {
  public Optional<String> in(WebRequest request) {
    return Optional.ofNullable(request.cookies().get(fullName(request)))
        .filter(value -> !value.isEmpty());
  }

  /** The value of a Set-Cookie header. */
  public String set(String value, WebRequest request) {
    return header(value, lifetime, request);
  }

  public String clear(WebRequest request) {
    return header("", Duration.ZERO, request);
  }

  /** Lax and not Strict, since the browser comes back from the platform's site. */
  private String header(String value, Duration kept, WebRequest request) {
    return "%s=%s; Max-Age=%s; Path=/; HttpOnly; SameSite=Lax%s"
        .formatted(fullName(request), value, kept.toSeconds(), request.secure() ? "; Secure" : "");
  }

  /** With this prefix, no other host of the same domain can plant one. */
  private String fullName(WebRequest request) {
    return request.secure() ? "__Host-" + name : name;
  }
}
