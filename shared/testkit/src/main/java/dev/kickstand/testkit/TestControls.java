package dev.kickstand.testkit;

import dev.kickstand.api.ApiException;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Controls.Category;
import dev.kickstand.handler.Controls.StreamInfo;
import dev.kickstand.handler.Controls.Supporter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sets what the platform answers when a handler calls {@link Controls}. */
public final class TestControls {
  final Map<String, User> users = new HashMap<>();
  final Map<String, Controls.Profile> profiles = new HashMap<>();
  final Map<Controls.Audience, Long> counts = new EnumMap<>(Controls.Audience.class);
  final List<Category> categories = new ArrayList<>();
  final Map<Controls.Period, List<Supporter>> supporters = new EnumMap<>(Controls.Period.class);
  final Deque<ApiException> failures = new ArrayDeque<>();

  StreamInfo stream = new StreamInfo(false, null, "", "");

  TestControls() {}

  /** The stream as it stands. Delivering its start or its end changes it too. */
  public StreamInfo stream() {
    return stream;
  }

  public void streamIs(StreamInfo info) {
    stream = info;
  }

  /** Describes a channel. Any other account that the test has named has one that is offline. */
  public void profileIs(Controls.Profile profile) {
    profiles.put(profile.owner().login(), profile);
  }

  /** For every channel. One that is not set is not known. */
  public void countIs(Controls.Audience which, long count) {
    counts.put(which, count);
  }

  /** Adds categories. A search finds those that contain its words, in this order. */
  public void categoriesAre(String... names) {
    for (String name : names) {
      categories.add(new Category(Integer.toString(categories.size() + 1), name, ""));
    }
  }

  /** Fills a leaderboard. */
  public void supportersAre(Controls.Period period, Supporter... bestFirst) {
    supporters.put(period, List.of(bestFirst));
  }

  /** Makes the next call throw this. Repeat it to fail the calls after that one too. */
  public void failNext(ApiException failure) {
    failures.add(failure);
  }

  User know(User user) {
    return users.computeIfAbsent(user.login(), unused -> user);
  }
}
