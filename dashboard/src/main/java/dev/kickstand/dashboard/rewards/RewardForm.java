package dev.kickstand.dashboard.rewards;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.rewards.Rewards;
import dev.kickstand.bot.settings.Problems;
import dev.kickstand.dashboard.editor.ItemPage;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.Form;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.platform.RewardApi;
import dev.kickstand.platform.RewardApi.Details;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Creates, edits and deletes one reward on the platform. */
record RewardForm(PageContext context, ChannelRewards rewards) {
  static final String PATH = RewardsPage.PATH + "/reward";

  private static final int MAX_DESCRIPTION = 200;
  private static final Details BLANK = new Details("", 100, "", false, false, true);
  private static final FormDefinition DEFINITION =
      FormDefinition.of(
          Field.of(FieldType.TEXT, "title", "Title"),
          Field.number("cost", "Cost", "channel points"),
          Field.of(FieldType.MESSAGE, "description", "Description")
              .hint("Optional. Viewers see it before they redeem."),
          Field.of(FieldType.SWITCH, "needsInput", "The viewer must type something"),
          Field.of(FieldType.SWITCH, "skipsQueue", "Skip the queue")
              .hint(
                  "Each redemption is accepted at once, and neither you nor the bot can reject it."),
          Field.of(FieldType.SWITCH, "enabled", "Viewers can redeem it"));

  WebResponse open() {
    if (!isNew() && stored().isEmpty()) {
      return context.tell(
          RewardsPage.PATH, rewards.problem().isEmpty() ? gone() : rewards.problem());
    }
    Details details = stored().orElse(BLANK);
    return show(
        200, Form.of(DEFINITION, DEFINITION.show(details)), DEFINITION.fingerprint(details), "");
  }

  WebResponse submit() {
    Map<String, String> typed = DEFINITION.typedIn(context.posted());
    String seen = context.posted().text("_seen");
    if (!rewards.problem().isEmpty()) {
      return show(422, Form.of(DEFINITION, typed), seen, rewards.problem());
    }
    boolean delete = context.posted().text("_do").equals("delete");
    Optional<Details> stored = stored();
    if (stored.isEmpty() && delete) {
      return context.tell(RewardsPage.PATH, gone());
    }
    if (stored.isEmpty() && !isNew()) {
      return show(409, Form.of(DEFINITION, typed), "", gone() + " Save to create it again.");
    }
    if (stored.filter(now -> !DEFINITION.fingerprint(now).equals(seen)).isPresent()) {
      return show(
          409,
          new Form(DEFINITION, typed, Map.of(), DEFINITION.show(stored.get())),
          DEFINITION.fingerprint(stored.get()),
          ItemPage.CHANGED);
    }
    try {
      return delete ? delete(stored.get()) : save(typed, seen);
    } catch (ApiException.OutcomeUnknown e) {
      return show(
          422,
          new Form(
              DEFINITION,
              typed,
              Map.of(
                  "",
                  rewards.site()
                      + " did not confirm it, so it may have worked. Saving again makes no second reward."),
              Map.of()),
          seen,
          "");
    } catch (ApiException e) {
      return show(422, Form.of(DEFINITION, typed), seen, rewards.describe(e));
    }
  }

  private WebResponse save(Map<String, String> typed, String seen) {
    FormDefinition.Reading<Details> reading = DEFINITION.read(typed, BLANK);
    Details details = reading.item();
    Map<String, String> problems = problems(details);
    problems.putAll(reading.problems());
    if (!problems.isEmpty()) {
      return show(422, new Form(DEFINITION, typed, problems, Map.of()), seen, "");
    }
    if (!isNew()) {
      rewards.api().update(id(), details);
      return context.done(
          RewardsPage.PATH, "Saved " + details.title() + " on " + rewards.site() + ".");
    }
    String id = rewards.api().create(details);
    rewards.rememberAsOurs(id);
    return context.done(
        RewardsPage.ruleAddress(
            id, context.settings().get(Rewards.SETTING).ruleFor(id, details.title())),
        "Created "
            + details.title()
            + " on "
            + rewards.site()
            + ". Now choose what the bot does when it is redeemed.");
  }

  /** A rule that goes by the title stays, since it is meant for any reward of that name. */
  private WebResponse delete(Details stored) {
    rewards.api().delete(id());
    context
        .settings()
        .update(
            Rewards.SETTING,
            all ->
                new Rewards(
                    all.rules().stream().filter(rule -> !rule.reward().equals(id())).toList()));
    return context.done(
        RewardsPage.PATH, "Deleted " + stored.title() + " on " + rewards.site() + ".");
  }

  private Map<String, String> problems(Details details) {
    int longest = rewards.api().longestTitle();
    boolean renamed =
        stored().filter(old -> old.title().equalsIgnoreCase(details.title())).isEmpty();
    boolean rejected =
        context
            .settings()
            .get(Rewards.SETTING)
            .ruleFor(id(), details.title())
            .filter(rule -> rule.decision() == Rewards.Decision.REJECT)
            .isPresent();
    return new LinkedHashMap<>(
        new Problems()
            .require(
                !details.title().isBlank() && length(details.title()) <= longest,
                "title",
                "must be 1 to " + longest + " characters")
            // Twitch asks for this. On Kick it keeps a form that is sent twice from making two.
            .require(
                !renamed || rewards.titled(details.title()).isEmpty(),
                "title",
                "You have a reward with this title already.")
            .require(details.cost() > 0, "cost", "must be at least 1")
            .require(
                length(details.description()) <= MAX_DESCRIPTION,
                "description",
                "must be at most " + MAX_DESCRIPTION + " characters")
            .require(
                !(details.skipsQueue() && rejected),
                "skipsQueue",
                "Its rule rejects it, which takes the queue. Change the rule first.")
            .byField());
  }

  private WebResponse show(int status, Form form, String seen, String warning) {
    // While the platform does not answer, the form stays with its reward.
    boolean exists = !isNew() && (stored().isPresent() || !rewards.problem().isEmpty());
    return context.show(
        status,
        "item.jte",
        new ItemPage.View(
            exists ? stored().map(Details::title).orElse("Reward") : "New reward",
            "Viewers redeem it on "
                + rewards.site()
                + ". The bot can accept or reject a reward that is created here.",
            form,
            exists ? TextFormat.withQuery(PATH, Params.of("id", id())) : PATH,
            RewardsPage.PATH,
            seen,
            exists,
            warning,
            List.of()));
  }

  private Optional<Details> stored() {
    return isNew() ? Optional.empty() : rewards.withId(id()).map(RewardApi.Reward::details);
  }

  private String gone() {
    return rewards.site() + " no longer has this reward.";
  }

  private boolean isNew() {
    return id().isEmpty();
  }

  private String id() {
    return context.query("id");
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }
}
