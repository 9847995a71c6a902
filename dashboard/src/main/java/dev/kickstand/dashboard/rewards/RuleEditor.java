package dev.kickstand.dashboard.rewards;

import static java.util.Objects.requireNonNull;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.rewards.Rewards;
import dev.kickstand.bot.rewards.Rewards.Decision;
import dev.kickstand.dashboard.editor.ItemKind;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.editor.ListSettingEditor;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.SettingDeclaration;
import dev.kickstand.platform.RewardApi;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The bot's rules for rewards, each of which is picked from the platform's list. */
final class RuleEditor extends ListSettingEditor<Rewards, Rewards.Rule> {
  private static final String REWARD = "reward";
  private static final String DECISION = "decision";

  private final ChannelRewards rewards;
  private final String picked;

  /** A new rule starts with the picked reward, whose id may be empty. */
  RuleEditor(SettingDeclaration<Rewards> declared, ChannelRewards rewards, String picked) {
    super(declared, Rewards::rules, Rewards::new, Rewards.Rule::reward);
    this.rewards = rewards;
    this.picked = picked;
  }

  @Override
  public ItemKind<Rewards.Rule> kind() {
    return new ItemKind<>("rule", new Rewards.Rule(picked, "", Decision.LEAVE, false), "");
  }

  @Override
  public ItemSummary summary(String id, Rewards.Rule rule) {
    String title =
        rewards
            .withId(rule.reward())
            .map(reward -> reward.details().title())
            .orElse(rule.title().isEmpty() ? rule.reward() : rule.title());
    return new ItemSummary(title, rule.reply(), name(rule.decision()));
  }

  @Override
  public FormDefinition definition(String id) {
    return FormDefinition.of(
            rewardField(id),
            Field.of(FieldType.MESSAGE, "reply", "Reply")
                .hint("Said in chat. It may be empty if the bot accepts or rejects."),
            Field.choice(
                    DECISION,
                    "The redemption",
                    List.of(Decision.LEAVE, Decision.ACCEPT, Decision.REJECT),
                    RuleEditor::name)
                .hint("The bot can accept or reject only a reward that was created here."),
            Field.of(FieldType.REVERSED_SWITCH, "disabled", "Turned on"))
        .withVariables(Rewards.VARIABLES);
  }

  @Override
  public Rewards with(Rewards all, String id, Rewards.Rule rule) {
    Optional<Rewards.Rule> old = Optional.ofNullable(items(all).get(id));
    boolean sameReward = rule.reward().equals(id);
    if (sameReward && old.filter(stored -> stored.decision() == rule.decision()).isPresent()) {
      return super.with(all, id, rule);
    }
    Optional<RewardApi.Reward> reward = rewards.named(rule.reward());
    Rewards.Rule titled =
        rule.titled(
            rewards
                .withId(rule.reward())
                .map(found -> found.details().title())
                .orElse(sameReward ? rule.title() : ""));
    if (reward.isPresent() && !all.rules().contains(titled)) {
      if (!sameReward
          && without(all, id)
              .ruleFor(reward.get().id(), reward.get().details().title())
              .isPresent()) {
        throw new InvalidInputException(REWARD, "This reward has a rule already. Edit that one.");
      }
      if (rule.decision() != Decision.LEAVE) {
        requireSettleable(reward.get());
      }
    }
    return super.with(all, id, titled);
  }

  @Override
  protected Map<String, List<String>> uniqueNames(Rewards.Rule rule) {
    return Map.of(REWARD, List.of(rule.reward()));
  }

  static String name(Decision decision) {
    return switch (decision) {
      case LEAVE -> "Stays in your queue";
      case ACCEPT -> "Is accepted";
      case REJECT -> "Is rejected";
    };
  }

  /** Without a list to pick from, the reward is typed, so that a rule can always be edited. */
  private Field rewardField(String current) {
    if (rewards.all().isEmpty()) {
      String why =
          rewards.problem().isEmpty()
              ? "You have no rewards on " + rewards.site() + " yet."
              : rewards.problem();
      return Field.of(FieldType.TEXT, REWARD, "Reward").hint("Its title or its id. " + why);
    }
    Map<String, String> choices = new LinkedHashMap<>();
    if (!current.isEmpty() && rewards.withId(current).isEmpty()) {
      choices.put(
          current,
          rewards.titled(current).isPresent()
              ? "Any that is called " + current
              : "One that " + rewards.site() + " does not have");
    }
    rewards
        .all()
        .forEach(
            each ->
                choices.put(
                    each.id(),
                    each.details().title()
                        + " ("
                        + TextFormat.number(each.details().cost())
                        + ")"));
    return Field.choice(
        REWARD, "Reward", List.copyOf(choices.keySet()), key -> requireNonNull(choices.get(key)));
  }

  /** Otherwise the streamer would learn on stream that the rule does nothing. */
  private void requireSettleable(RewardApi.Reward reward) {
    try {
      if (!rewards.isKnownAsOurs(reward) && !rewards.api().isOurs(reward)) {
        throw new InvalidInputException(
            DECISION,
            rewards.site()
                + " lets the bot accept or reject only the rewards that it created. Delete this one on "
                + rewards.site()
                + ", and create it again under Rewards.");
      }
    } catch (ApiException e) {
      throw new InvalidInputException(DECISION, rewards.describe(e));
    }
    if (reward.details().skipsQueue()) {
      throw new InvalidInputException(
          DECISION,
          "This reward skips the queue, so it is accepted before the bot hears of it. Turn that off first.");
    }
  }
}
