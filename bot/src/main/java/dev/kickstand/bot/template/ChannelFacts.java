package dev.kickstand.bot.template;

import static dev.kickstand.bot.template.ChatVariables.UNKNOWN;

import dev.kickstand.bot.stock.ChannelLinks;
import dev.kickstand.bot.text.Durations;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.VariableContext;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a message can tell of one channel. Each fact is looked up when it is read.
 *
 * @param other the name of another channel of this platform; absent for this one
 */
record ChannelFacts(VariableContext use, Optional<String> other) {
  private static final String DATE = "ll HH:mm [UTC]";

  /** The channel that the first of these words names, or else this one. */
  static ChannelFacts of(VariableContext use, List<String> words) {
    User owner = use.channel().owner();
    return new ChannelFacts(
        use,
        ChatVariables.named(words)
            .filter(
                name ->
                    !name.equalsIgnoreCase(owner.login()) && !name.equalsIgnoreCase(owner.name())));
  }

  /** Another's as it stands in its address, which is where shout-outs put it. */
  String name() {
    return other.isEmpty() || displayName().equalsIgnoreCase(login()) ? displayName() : login();
  }

  String login() {
    return owner().map(User::login).or(() -> other).orElse(UNKNOWN);
  }

  String displayName() {
    return owner().map(Words::nameOf).or(() -> other).orElse(UNKNOWN);
  }

  String id() {
    return owner().map(User::id).orElse(UNKNOWN);
  }

  String url() {
    return ChannelLinks.of(use.channel().id().platform(), login()).orElse(UNKNOWN);
  }

  String status() {
    return stream().map(stream -> stream.live() ? "live" : "offline").orElse(UNKNOWN);
  }

  String title() {
    return text(stream().map(Controls.StreamInfo::title));
  }

  String category() {
    return text(stream().map(Controls.StreamInfo::category));
  }

  String tags() {
    return text(profile().map(profile -> String.join(", ", profile.tags())));
  }

  String viewers() {
    return text(profile().map(profile -> Long.toString(profile.viewers())));
  }

  String count(Controls.Audience which) {
    return text(
        owner()
            .flatMap(owner -> VariableUse.lookupsOf(use).count(which, owner))
            .map(String::valueOf));
  }

  String uptime() {
    return ofStart(start -> Durations.describe(Duration.between(start, use.channel().now())));
  }

  String startedAt() {
    return ofStart(ChannelFacts::date);
  }

  String createdAt() {
    return text(profile().map(Controls.Profile::createdAt).map(ChannelFacts::date));
  }

  String age() {
    return text(
        profile()
            .map(Controls.Profile::createdAt)
            .map(since -> Durations.age(since, use.channel().now())));
  }

  String summary() {
    return switch (status()) {
      case "live" ->
          "%s is live in %s with %s viewers, for %s: %s"
              .formatted(displayName(), category(), viewers(), uptime(), url());
      case "offline" -> displayName() + " is offline: " + url();
      default -> UNKNOWN;
    };
  }

  private String ofStart(Function<Instant, String> words) {
    return status().equals("offline")
        ? "offline"
        : text(stream().map(Controls.StreamInfo::startedAt).map(words));
  }

  private Optional<User> owner() {
    return other.isEmpty()
        ? Optional.of(use.channel().owner())
        : profile().map(Controls.Profile::owner);
  }

  private Optional<Controls.StreamInfo> stream() {
    return other.isEmpty() ? use.stream() : profile().map(Controls.Profile::stream);
  }

  private Optional<Controls.Profile> profile() {
    return VariableUse.lookupsOf(use).profile(other.orElse(use.channel().owner().login()));
  }

  private static String date(Instant time) {
    return TimeFormat.apply(DATE, time.atZone(ZoneOffset.UTC));
  }

  private static String text(Optional<String> fact) {
    return fact.filter(text -> !text.isBlank()).orElse(UNKNOWN);
  }
}
