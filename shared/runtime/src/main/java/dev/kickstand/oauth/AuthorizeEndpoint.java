package dev.kickstand.oauth;

import dev.kickstand.Platform;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.crypto.Ids;
import dev.kickstand.handler.App;
import dev.kickstand.http.WebResponse;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.Platforms;
import dev.kickstand.web.WebRequest;
import java.net.URI;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Starts a sign-in, and sends the browser to the platform. */
public record AuthorizeEndpoint(
    App app, Platforms platforms, AccessPolicy accessPolicy, PendingSignIns pendingSignIns) {
  static final String COOKIE = "kickstand_state";

  private static final String MODERATOR = "moderator";
  private static final Pattern BROWSER_ID = Pattern.compile("[A-Za-z0-9_-]{43}");

  /** Where a person goes to connect. */
  public static URI address(URI stack, Platform platform, AccountRole role) {
    return stack.resolve(
        "/oauth/" + platform.key() + "/authorize" + (role == AccountRole.BOT ? "?role=bot" : ""));
  }

  /** Where a moderator goes to sign in. */
  public static URI moderatorAddress(URI stack, Platform platform) {
    return URI.create(address(stack, platform, AccountRole.STREAMER) + "?role=" + MODERATOR);
  }

  /** Where a signed-in person goes to link their channel on another platform. */
  public static URI linkAddress(URI stack, Platform platform, Session session) {
    return URI.create(
        address(stack, platform, AccountRole.STREAMER) + "?link=" + session.linkToken());
  }

  public WebResponse start(WebRequest request) {
    try {
      Platform platform = SignInException.platformOf(request, platforms);
      AccountRole role = role(request);
      boolean moderator = request.query().first("role").equals(Optional.of(MODERATOR));
      accessPolicy.check();
      URI redirect =
          platforms.identity().publicUrl().resolve("/oauth/" + platform.key() + "/callback");
      // A browser keeps its cookie, so that a second tab does not spoil the first.
      String browserId =
          Optional.ofNullable(request.cookies().get(COOKIE))
              .filter(BROWSER_ID.asMatchPredicate())
              .orElseGet(Ids::random);
      String verifier = Ids.random();
      String link = request.query().first("link").map(Ids::sha256).orElse(null);
      String state =
          pendingSignIns.start(
              new PendingSignIns.Started(platform, role, redirect, verifier, link, moderator),
              browserId);
      Set<String> scopes =
          moderator
              ? scopesToIdentify(platform)
              : platforms.requirements(platform, app).scopes(role);
      return WebResponse.redirect(
              platforms.oauth(platform).consentPage(redirect, scopes, state, verifier))
          .cookie(cookie(browserId, request));
    } catch (SignInException failure) {
      return failure.page().response();
    }
  }

  private static AccountRole role(WebRequest request) throws SignInException {
    return switch (request.query().first("role").orElse("")) {
      case "", "streamer", MODERATOR -> AccountRole.STREAMER;
      case "bot" -> AccountRole.BOT;
      default ->
          throw new SignInException(
              400, "No such role", "Leave the role out, or use role=bot or role=moderator.");
    };
  }

  /** Twitch tells whose a token is without a scope. Kick has none that tells less. */
  private static Set<String> scopesToIdentify(Platform platform) {
    return platform == Platform.KICK ? Set.of("user:read") : Set.of();
  }

  /** Lax and not Strict, since the browser comes back from the platform's site. */
  private static String cookie(String browserId, WebRequest request) {
    return "%s=%s; Max-Age=%s; Path=/oauth; HttpOnly; SameSite=Lax%s"
        .formatted(
            COOKIE,
            browserId,
            PendingSignIns.LIFETIME.toSeconds(),
            request.secure() ? "; Secure" : "");
  }
}
