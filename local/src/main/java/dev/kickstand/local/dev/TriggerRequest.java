package dev.kickstand.local.dev;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.channel.ChannelName;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.simulation.Simulators;
import dev.kickstand.simulator.Simulator;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What {@code trigger} asks for.
 *
 * @param channel null for the simulated streamer of the first platform that has the event
 * @param signOnly whether to return the signed delivery and not make it
 */
public record TriggerRequest(
    String event,
    @Nullable String channel,
    String user,
    Role role,
    @Nullable String text,
    boolean signOnly) {
  private static final Duration WAIT_FOR_ANSWER = Duration.ofSeconds(3);
  private static final Duration WAIT_FOR_MORE = Duration.ofMillis(300);

  /**
   * What came of it.
   *
   * @param statuses the webhook's answer to each delivery
   * @param said what the bot posted in the channel in the moments after
   */
  public record Outcome(
      ChannelId channel,
      List<Integer> statuses,
      List<String> said,
      Simulator.@Nullable SignedDelivery signed) {}

  public Outcome simulate(Simulators simulators, BotPostListener botPosts) {
    return simulate(simulators, botPosts, WAIT_FOR_ANSWER);
  }

  Outcome simulate(Simulators simulators, BotPostListener botPosts, Duration answerTimeout) {
    Optional<Platform> bare = Optional.ofNullable(channel).flatMap(Platform::named);
    ChannelName name =
        channel == null || bare.isPresent()
            ? new ChannelName(bare.orElseGet(() -> firstWithEvent(simulators)), "streamer")
            : ChannelName.parse(channel, Platform.KICK)
                .orElseThrow(
                    () ->
                        new CommandException(
                            "'" + channel + "' is not like kick:1001 or kick:slug"));
    Simulator simulator = simulators.of(name.platform());
    User owner = owner(simulator, name);
    ChannelId id = new ChannelId(name.platform(), owner.id());
    Simulator.Trigger trigger = new Simulator.Trigger(event, owner, user, role, text);
    if (signOnly) {
      return new Outcome(id, List.of(), List.of(), simulator.sign(trigger));
    }
    try (BotPostListener.Listening listening = botPosts.listen(id)) {
      List<Integer> statuses = simulator.trigger(trigger);
      return new Outcome(
          id,
          statuses,
          statuses.contains(200) ? listening.collect(answerTimeout, WAIT_FOR_MORE) : List.of(),
          null);
    }
  }

  /** A channel that the simulator does not have yet is made up. */
  private static User owner(Simulator simulator, ChannelName name) {
    if (name.names(simulator.platform(), simulator.defaultStreamer())) {
      return simulator.defaultStreamer();
    }
    String login = "user" + name.name();
    return name.name().matches("\\d{1,18}")
        ? new User(name.name(), login, login)
        : simulator.account(name.name());
  }

  private Platform firstWithEvent(Simulators simulators) {
    return simulators.all().stream()
        .filter(simulator -> simulator.eventNames().contains(event))
        .map(Simulator::platform)
        .findFirst()
        .orElse(Platform.KICK);
  }
}
