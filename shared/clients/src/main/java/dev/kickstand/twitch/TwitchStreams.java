package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Who is live. Any token will do. Twitch caches this, so it lags behind the events. */
public final class TwitchStreams {
  private static final String PATH = "/streams";
  private static final Params FULL_PAGE = Params.of("first", 100);

  private final Helix helix;

  TwitchStreams(Helix helix) {
    this.helix = helix;
  }

  /** Absent while the channel is offline. */
  public Optional<Live> ofUser(String userId) {
    return ofUsers(List.of(userId)).stream().findFirst();
  }

  public List<Live> ofUsers(Collection<String> userIds) {
    return helix.lookUp(PATH, FULL_PAGE, "user_id", userIds, 100, Live.class);
  }

  public List<Live> ofLogins(Collection<String> logins) {
    return helix.lookUp(PATH, FULL_PAGE, "user_login", logins, 100, Live.class);
  }

  /**
   * The most watched first. Viewers come and go while it pages, so a stream can show up twice.
   *
   * @param categoryIds up to 10, or none for every category
   * @param languages ISO 639-1 codes, or none for every language
   */
  public Stream<Live> top(Collection<String> categoryIds, Collection<String> languages) {
    Limits.range("the number of categories", categoryIds.size(), 0, 10);
    Limits.range("the number of languages", languages.size(), 0, 100);
    return helix.paged(
        PATH, FULL_PAGE.andEach("game_id", categoryIds).andEach("language", languages), Live.class);
  }

  /**
   * A stream that is on.
   *
   * @param thumbnailUrl with <code>{width}</code> and <code>{height}</code> to fill in
   */
  public record Live(
      String id,
      @JsonUnwrapped(prefix = "user_") TwitchPerson user,
      String gameId,
      String gameName,
      String type,
      String title,
      long viewerCount,
      Instant startedAt,
      String language,
      String thumbnailUrl,
      List<String> tags) {}
}
