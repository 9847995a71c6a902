package dev.kickstand.youtube;

import static dev.kickstand.http.NotFound.unless404;

import dev.kickstand.youtube.client.YouTubeApi;
import dev.kickstand.youtube.client.YouTubeException;
import java.util.List;

/** Finds a channel's live chat by the cheapest route that works. */
record ChatFinder(YouTubeApi api, SourceStateStore states) {
  private static final int SEARCHES_A_DAY = 100;

  /** At the second look, and then about every half hour. */
  private static final int LOOKS_PER_SEARCH = 6;

  /**
   * What a look found.
   *
   * @param searchProblem why the search was of no use; empty if it was
   */
  record Found(List<YouTubeApi.Live> live, String searchProblem) {}

  /** Nothing promises that a running stream is among the uploads, so now and then it searches. */
  Found find(SourceState.Owner channel, int misses) {
    List<YouTubeApi.Live> live = amongUploads(channel);
    return live.isEmpty() && searchesAfter(misses) ? search(channel) : new Found(live, "");
  }

  static boolean searchesAfter(int misses) {
    return misses % LOOKS_PER_SEARCH == 1;
  }

  List<YouTubeApi.Live> amongUploads(SourceState.Owner channel) {
    return api.liveAmong(uploads(channel));
  }

  private List<String> uploads(SourceState.Owner channel) {
    try {
      return channel.uploads().isEmpty()
          ? List.of()
          : unless404(() -> api.recentUploads(channel.uploads())).orElse(List.of());
    } catch (YouTubeException refusal) {
      if (refusal.kind() != YouTubeException.Kind.NO_PLAYLIST) {
        throw refusal;
      }
      return List.of();
    }
  }

  /** Searches run out, and are throttled, apart from the other calls, which can go on. */
  private Found search(SourceState.Owner channel) {
    if (states.quota().searches() >= SEARCHES_A_DAY) {
      return new Found(List.of(), "the day's searches are spent");
    }
    List<String> videoIds;
    try {
      videoIds = api.searchLive(channel.id());
    } catch (YouTubeException refusal) {
      if (refusal.kind() == YouTubeException.Kind.QUOTA) {
        states.change(quota -> quota.plus(0, SEARCHES_A_DAY));
      } else if (refusal.kind() != YouTubeException.Kind.TOO_SOON) {
        throw refusal;
      }
      return new Found(
          List.of(), "the search was refused, and is tried again later: " + refusal.getMessage());
    }
    return new Found(api.liveAmong(videoIds), "");
  }
}
