package dev.kickstand.dashboard.shelves;

import dev.kickstand.bot.engagement.Rewards;
import dev.kickstand.bot.engagement.Rewards.Decision;
import dev.kickstand.dashboard.editor.Card;
import dev.kickstand.dashboard.editor.NamedShelf;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.Kind;
import dev.kickstand.dashboard.form.Sheet;
import dev.kickstand.handler.Setting;
import java.util.List;
import java.util.Map;

/** The rules for a channel's rewards. */
final class RewardShelf extends NamedShelf<Rewards, Rewards.Rule> {
  @Override
  public Setting<Rewards> setting() {
    return Rewards.SETTING;
  }

  @Override
  public String noun() {
    return "rule";
  }

  @Override
  public String invitation() {
    return "Have the bot answer a redemption in chat, and accept or reject it for you.";
  }

  @Override
  public Rewards.Rule blank() {
    return new Rewards.Rule("", "", Decision.LEAVE, false);
  }

  @Override
  public Card card(String id, Rewards.Rule rule) {
    return new Card(rule.reward(), rule.reply(), name(rule.decision()));
  }

  @Override
  public Sheet sheet(String id) {
    return Sheet.of(
            Field.of(Kind.TEXT, "reward", "Reward")
                .hint("Its title, or its id, which survives a renaming."),
            Field.of(Kind.MESSAGE, "reply", "Reply"),
            Field.choice(
                    "decision",
                    "The redemption",
                    List.of(Decision.LEAVE, Decision.ACCEPT, Decision.REJECT),
                    RewardShelf::name)
                .hint(
                    "A reward made on the platform's own site stays in your queue either way: an app may settle only those that it made."),
            Field.of(Kind.REVERSED_SWITCH, "disabled", "Turned on"))
        .withVariables(Rewards.VARIABLES);
  }

  @Override
  protected List<Rewards.Rule> list(Rewards all) {
    return all.rules();
  }

  @Override
  protected Rewards of(List<Rewards.Rule> rules) {
    return new Rewards(rules);
  }

  @Override
  protected String nameOf(Rewards.Rule rule) {
    return rule.reward();
  }

  @Override
  protected Map<String, List<String>> claims(Rewards.Rule rule) {
    return Map.of("reward", List.of(rule.reward()));
  }

  private static String name(Decision decision) {
    return switch (decision) {
      case LEAVE -> "Stays in your queue";
      case ACCEPT -> "Is accepted";
      case REJECT -> "Is rejected";
    };
  }
}
