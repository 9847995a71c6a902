package dev.kickstand.dashboard.settings;

import dev.kickstand.bot.rewards.Rewards;
import dev.kickstand.bot.rewards.Rewards.Decision;
import dev.kickstand.dashboard.editor.ItemKind;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.editor.ListSettingEditor;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.handler.SettingDeclaration;
import java.util.List;
import java.util.Map;

/** The rules for a channel's rewards. */
final class RewardEditor extends ListSettingEditor<Rewards, Rewards.Rule> {
  RewardEditor(SettingDeclaration<Rewards> declared) {
    super(declared, Rewards::rules, Rewards::new, Rewards.Rule::reward);
  }

  @Override
  public ItemKind<Rewards.Rule> kind() {
    return new ItemKind<>(
        "rule",
        new Rewards.Rule("", "", Decision.LEAVE, false),
        "Have the bot answer a redemption in chat, and accept or reject it for you.");
  }

  @Override
  public ItemSummary summary(String id, Rewards.Rule rule) {
    return new ItemSummary(rule.reward(), rule.reply(), name(rule.decision()));
  }

  @Override
  public FormDefinition definition(String id) {
    return FormDefinition.of(
            Field.of(FieldType.TEXT, "reward", "Reward")
                .hint("Its title, or its id, which survives a renaming."),
            Field.of(FieldType.MESSAGE, "reply", "Reply"),
            Field.choice(
                    "decision",
                    "The redemption",
                    List.of(Decision.LEAVE, Decision.ACCEPT, Decision.REJECT),
                    RewardEditor::name)
                .hint(
                    "A reward made on the platform's own site stays in your queue either way: an app may settle only those that it made."),
            Field.of(FieldType.REVERSED_SWITCH, "disabled", "Turned on"))
        .withVariables(Rewards.VARIABLES);
  }

  @Override
  protected Map<String, List<String>> uniqueNames(Rewards.Rule rule) {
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
