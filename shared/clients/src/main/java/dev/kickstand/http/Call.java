package dev.kickstand.http;

import dev.kickstand.json.Json;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One request to a platform.
 *
 * @param repeatable whether doing it twice has the effect of doing it once
 */
public record Call(
    String method,
    URI uri,
    Map<String, String> headers,
    @Nullable String body,
    boolean repeatable) {
  private static final Set<String> SECRET_PARAMS =
      Set.of(
          "client_secret", "refresh_token", "token", "code", "code_verifier", "device_code", "key");
  private static final String FORM = "application/x-www-form-urlencoded";

  /** Every method but POST starts out as repeatable. */
  public static Call of(String method, URI uri) {
    return new Call(method, uri, Map.of(), null, !method.equals("POST"));
  }

  public Call header(String name, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(name, value);
    return new Call(method, uri, more, body, repeatable);
  }

  public Call json(Object value) {
    return withBody("application/json", Json.WIRE.write(value));
  }

  public Call form(Params form) {
    return withBody(FORM, form.encoded());
  }

  public Call repeatable(boolean safe) {
    return new Call(method, uri, headers, body, safe);
  }

  /** Removes this call's credentials from text, in case an error page echoes them. */
  String redact(String text) {
    List<String> secrets = new ArrayList<>();
    Params query = Params.parse(uri.getRawQuery());
    Params form = FORM.equals(headers.get("Content-Type")) ? Params.parse(body) : Params.NONE;
    for (String name : SECRET_PARAMS) {
      secrets.addAll(query.all(name));
      secrets.addAll(form.all(name));
    }
    secrets.add(headers.getOrDefault("Authorization", "").replaceFirst("^\\S+ ", ""));
    String clean = text;
    for (String secret : secrets) {
      // Anything shorter would match ordinary words, and is no real credential.
      if (secret.length() >= 6) {
        clean = clean.replace(secret, "[hidden]").replace(Params.encode(secret), "[hidden]");
      }
    }
    return clean;
  }

  private Call withBody(String contentType, String text) {
    return new Call(method, uri, headers, text, repeatable).header("Content-Type", contentType);
  }

  /** Names the call without its query, headers or body, any of which may hold a secret. */
  @Override
  public String toString() {
    return method + " " + uri.getPath();
  }
}
