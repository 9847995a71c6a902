package dev.kickstand.web;

import dev.kickstand.crypto.Ids;
import java.util.Base64;

/** Content security policies that allow nothing but what a page names. */
public final class ContentPolicy {
  private ContentPolicy() {}

  public static String allowing(String... directives) {
    return "default-src 'none'; frame-ancestors 'none'; base-uri 'none'; "
        + String.join("; ", directives);
  }

  /** The source that allows exactly this inline style or script. */
  public static String hashOf(String inline) {
    byte[] digest = Base64.getUrlDecoder().decode(Ids.sha256(inline));
    return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
  }
}
