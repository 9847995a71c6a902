package dev.kickstand.youtube;

import static dev.kickstand.http.NotFound.unless404;

import java.util.List;
import java.util.Optional;

/** Finds a channel's live chat by the cheapest route that works. */
record ChatFinder(YouTubeApi api, Watches watches) {
  private static final int SEARCHES_A_DAY = 100;

  /** At the second look, and then about every half hour. */
  private static final int LOOKS_PER_SEARCH = 6;

  /** Nothing promises that a running stream is among the uploads, so now and then it searches. */
  Optional<YouTubeApi.Live> find(Watch.Owner channel, int misses) {
    return api.firstLive(uploads(channel))
        .or(
            () ->
                misses % LOOKS_PER_SEARCH == 1 ? api.firstLive(search(channel)) : Optional.empty());
  }

  private List<String> uploads(Watch.Owner channel) {
    try {
      return channel.uploads().isEmpty()
          ? List.of()
          : unless404(() -> api.recentUploads(channel)).orElse(List.of());
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.NO_PLAYLIST) {
        throw refusal;
      }
      return List.of();
    }
  }

  /** Searches run out apart from the other calls, which can go on. */
  private List<String> search(Watch.Owner channel) {
    try {
      return watches.quota().searches() < SEARCHES_A_DAY ? api.searchLive(channel) : List.of();
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.QUOTA) {
        throw refusal;
      }
      watches.change(quota -> quota.plus(0, SEARCHES_A_DAY));
      return List.of();
    }
  }
}
