package dev.kickstand.bot.giveaway;

import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.moderation.text.Folded;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Settings;
import java.util.List;
import java.util.Set;

/** One chat message, as a try to enter. It is never answered, since thousands may come. */
record Entering(ChatMessage line, Channel channel) {
  static final String COMMAND = "!join";

  /** A VIP's or a moderator's role does not say whether they subscribe. */
  private static final Set<String> SUBSCRIBER_BADGES = Set.of("subscriber", "founder");

  /** Whether it begins with the open giveaway's keyword. */
  boolean hasKeyword() {
    String keyword = giveaway().keyword();
    if (keyword.isEmpty() || !isAdmitted()) {
      return false;
    }
    String sought = Folded.of(keyword).text().strip();
    Folded message = Folded.of(String.join(" ", Words.of(line.text())));
    return message.text().startsWith(sought) && message.isWordEdge(sought.length());
  }

  List<String> memoryKeys() {
    return isAdmitted() ? Entries.keys(giveaway(), line.sender().id()) : List.of();
  }

  void byKeyword() {
    if (hasKeyword()) {
      enter();
    }
  }

  void byCommand() {
    if (giveaway().keyword().isEmpty() && isAdmitted()) {
      enter();
    }
  }

  private boolean isAdmitted() {
    Settings settings = channel.settings();
    return giveaway().isOpenAt(channel.now())
        && (!line.fromOtherChannel() || settings.get(CommandSettings.SETTING).answerSharedChat())
        && settings.get(GiveawayOptions.SETTING).level().admits(line, settings);
  }

  private void enter() {
    boolean subscribes =
        line.role() == Role.SUBSCRIBER
            || line.badges().stream().anyMatch(SUBSCRIBER_BADGES::contains);
    new Entries(giveaway(), channel.memory())
        .add(line.sender(), subscribes && !line.fromOtherChannel());
  }

  private Giveaway giveaway() {
    return channel.settings().get(Giveaway.SETTING);
  }
}
