package dev.kickstand.youtube.client;

import dev.kickstand.http.Reply;

/** YouTube's refusal, sorted by its reason, since nearly all of them come with status 403. */
public final class YouTubeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Kind kind;
  private final int status;

  public enum Kind {
    QUOTA,
    TOO_SOON,
    CHAT_ENDED,
    CHAT_CLOSED,
    BAD_PAGE_TOKEN,
    NO_PLAYLIST,
    /** Such as a wrong key, or a project in which the API is not enabled. */
    OTHER
  }

  YouTubeException(Reply reply) {
    super("YouTube answered " + reply.status() + " " + reason(reply) + ": " + words(reply));
    status = reply.status();
    kind =
        switch (reason(reply)) {
          case "quotaExceeded", "dailyLimitExceeded" -> Kind.QUOTA;
          case "rateLimitExceeded" -> Kind.TOO_SOON;
          case "liveChatEnded", "liveChatNotFound" -> Kind.CHAT_ENDED;
          case "liveChatDisabled", "forbidden" -> Kind.CHAT_CLOSED;
          case "pageTokenInvalid" -> Kind.BAD_PAGE_TOKEN;
          case "playlistNotFound" -> Kind.NO_PLAYLIST;
          default -> status == 429 ? Kind.TOO_SOON : Kind.OTHER;
        };
  }

  public Kind kind() {
    return kind;
  }

  /**
   * The reason for a bad token is not documented. If the cause is another, a poll without one shows
   * it.
   */
  public boolean mayBeAboutThePageToken() {
    return kind == Kind.BAD_PAGE_TOKEN || (kind == Kind.OTHER && status == 400);
  }

  static String reason(Reply reply) {
    return reply.json().at("/error/errors/0/reason").asText();
  }

  /** Through a reply, which takes the key out in case the message repeats it. */
  private static String words(Reply reply) {
    String error = reply.json().path("error").toString();
    return new Reply(reply.call(), reply.status(), reply.headers(), error).reason();
  }
}
