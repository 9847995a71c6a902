package dev.kickstand.dashboard.rewards;

import dev.kickstand.bot.rewards.Rewards;
import dev.kickstand.dashboard.editor.ItemPage;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.editor.ListPage;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.App;
import dev.kickstand.handler.SettingDeclaration;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.platform.Platforms;
import dev.kickstand.platform.RewardApi;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The platform's rewards, each with the bot's rule for it. */
public record RewardsPage(App app, Platforms platforms) {
  static final String PATH = Section.REWARDS.slug();

  private static final String RULE = PATH + "/edit";

  /**
   * A reward, or a rule without one.
   *
   * @param rule the address of its rule's form
   * @param reward the address of the reward's own form; empty unless it was created here
   * @param anchor the id of the rule's switch
   * @param on null if it has no rule
   */
  public record Entry(
      ItemSummary summary, String rule, String reward, String anchor, @Nullable Boolean on) {}

  /**
   * What the template shows.
   *
   * @param problem why the platform's list is missing; empty if it is not
   * @param otherRules those that no listed reward falls under
   */
  public record View(String intro, String problem, List<Entry> rewards, List<Entry> otherRules) {}

  public void addTo(Routes routes) {
    app.declarationOf(Rewards.SETTING)
        .ifPresent(
            declared -> {
              routes.get(PATH, context -> show(context, declared));
              ItemPage.addTo(
                  routes,
                  new ItemPage.Place(Section.REWARDS, RULE, "", app.variables().values()),
                  context -> new RuleEditor(declared, rewardsOf(context), context.query("reward")));
              routes.get(
                  RewardForm.PATH, context -> new RewardForm(context, rewardsOf(context)).open());
              routes.post(
                  RewardForm.PATH, context -> new RewardForm(context, rewardsOf(context)).submit());
            });
  }

  /** The form of a reward's rule, or of a new rule for it. */
  static String ruleAddress(String rewardId, Optional<Rewards.Rule> rule) {
    return TextFormat.withQuery(
        RULE,
        rule.map(found -> Params.of("id", found.reward())).orElse(Params.of("reward", rewardId)));
  }

  private ChannelRewards rewardsOf(PageContext context) {
    return new ChannelRewards(context, platforms);
  }

  private WebResponse show(PageContext context, SettingDeclaration<Rewards> declared) {
    ChannelRewards rewards = rewardsOf(context);
    Rewards rules = context.settings().get(Rewards.SETTING);
    List<Rewards.Rule> others = new ArrayList<>(rules.rules());
    List<Entry> listed = new ArrayList<>();
    for (RewardApi.Reward reward : rewards.all()) {
      Optional<Rewards.Rule> rule = rules.ruleFor(reward.id(), reward.details().title());
      // Two rewards of one title can fall under one rule, whose switch is shown once.
      boolean first = rule.filter(others::remove).isPresent();
      listed.add(entry(reward, rewards.isKnownAsOurs(reward), rule, first));
    }
    RuleEditor editor = new RuleEditor(declared, rewards, "");
    List<Entry> otherRules =
        others.stream()
            .map(
                rule ->
                    new Entry(
                        editor.summary(rule.reward(), rule),
                        ruleAddress("", Optional.of(rule)),
                        "",
                        ListPage.anchor(rule.reward()),
                        !rule.disabled()))
            .toList();
    return context.show(
        200,
        "rewards.jte",
        new View(declared.description(), rewards.problem(), listed, otherRules));
  }

  private static Entry entry(
      RewardApi.Reward reward, boolean ours, Optional<Rewards.Rule> rule, boolean withSwitch) {
    RewardApi.Details details = reward.details();
    ItemSummary summary =
        new ItemSummary(
            details.title(),
            rule.map(Rewards.Rule::reply).orElse("No rule yet. Choose what the bot does."),
            TextFormat.count(details.cost(), "point"),
            ours ? "Created here" : "",
            details.enabled() ? "" : "Hidden from viewers",
            details.skipsQueue()
                ? "Skips the queue"
                : rule.map(found -> RuleEditor.name(found.decision())).orElse(""));
    return new Entry(
        summary,
        ruleAddress(reward.id(), rule),
        ours ? TextFormat.withQuery(RewardForm.PATH, Params.of("id", reward.id())) : "",
        ListPage.anchor(rule.map(Rewards.Rule::reward).orElse("")),
        rule.filter(found -> withSwitch).map(found -> !found.disabled()).orElse(null));
  }
}
