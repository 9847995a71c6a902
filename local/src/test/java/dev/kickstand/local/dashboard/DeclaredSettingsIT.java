package dev.kickstand.local.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Feature;
import dev.kickstand.handler.Features;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Variable;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.stack.Resource;
import dev.kickstand.store.Key;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a developer's feature gets from declaring a setting, and from leaving a stock one out. */
class DeclaredSettingsIT {
  enum Mood {
    CALM,
    VERY_LOUD
  }

  record Prize(String name, @Nullable Double worth) {}

  record Goal(
      long target,
      boolean announce,
      Mood mood,
      List<String> tags,
      Prize prize,
      Duration pause,
      Map<String, Integer> bonuses) {}

  record Link(String name, String url, boolean disabled) {}

  record Links(String intro, List<Link> links) {}

  private static final Setting<Goal> GOAL =
      new Setting<>(
          "goal",
          Goal.class,
          new Goal(
              10, false, Mood.CALM, List.of(), new Prize("cake", null), Duration.ZERO, Map.of()));
  private static final Setting<Links> LINKS =
      new Setting<>("links", Links.class, new Links("Find me", List.of()));
  private static final Setting<String> MOTTO = new Setting<>("motto", String.class, "Be kind");

  private static final class Extras implements Feature {
    @Override
    public String name() {
      return "extras";
    }

    @Override
    public Set<String> excludes() {
      return Set.of("timers", "moderation", "relay");
    }

    @Override
    public void register(App app) {
      app.setting(GOAL, "Sub <b>goal", "What chat works towards.")
          .label("target", "Subscribers", "How many it takes.")
          .require("target", goal -> goal.target() > 0, "must be above 0");
      app.setting(LINKS, "Links", "Where else you are.")
          .label("links[].url", "Address", "")
          .require("links", all -> all.links().size() <= 2, "can hold two")
          .checkedBy(Extras::insecure);
      app.setting(MOTTO, "Motto", "").require("motto", text -> !text.isBlank(), "is empty");
      app.variable(Variable.of("motto", "your motto", use -> use.channel().settings().get(MOTTO)));
    }

    private static Map<String, String> insecure(Links all) {
      return IntStream.range(0, all.links().size())
          .filter(i -> !all.links().get(i).url().startsWith("https://"))
          .boxed()
          .collect(toMap(i -> "links[" + i + "].url", i -> "must begin with https://"));
    }
  }

  @RegisterExtension static final TestStack stack = new TestStack(Features.load(new Extras()));

  private final Owner owner = Owner.on(Platform.KICK, stack);

  @Test
  void eachComponentHasAFieldAndNothingWrongIsStored() {
    Tab form = owner.open("setting-goal");
    assertThat(form.text())
        .contains("Sub <b>goal", "What chat works towards.", "How many it takes.");
    assertThat(form.texts("main label"))
        .containsExactly(
            "Subscribers", "Announce", "Mood", "Tags", "Pause", "Bonuses", "Name", "Worth");

    Tab wrong =
        form.set("target", "0")
            .set("prize.worth", "a lot")
            .set("bonuses", "{")
            .set("pause", "")
            .press("Save");
    assertThat(wrong.beside("target")).isEqualTo("This must be above 0.");
    assertThat(wrong.beside("prize.worth")).isEqualTo("This must be a number such as 2.5.");
    assertThat(wrong.beside("pause")).isEqualTo("This is needed.");
    assertThat(wrong.beside("bonuses")).contains("not the expected JSON");
    Tab unreadable =
        wrong
            .set("target", "5000000000")
            .set("prize.worth", "2.5")
            .set("bonuses", "{\"vip\": 2}")
            .set("pause", "soon")
            .press("Save");
    assertThat(unreadable.beside("pause")).startsWith("This cannot be read");
    assertThat(owner.stored(GOAL)).isEqualTo(GOAL.defaults());

    Tab saved =
        unreadable
            .set("pause", "PT5M")
            .set("announce", "on")
            .set("mood", "VERY_LOUD")
            .set("tags", "a\n\nb")
            .set("prize.name", "\"><pie>")
            .press("Save");

    assertThat(saved.text()).contains("Saved");
    assertThat(saved.value("prize.name")).isEqualTo("\"><pie>");
    assertThat(owner.stored(GOAL))
        .isEqualTo(
            new Goal(
                5_000_000_000L,
                true,
                Mood.VERY_LOUD,
                List.of("a", "b"),
                new Prize("\"><pie>", 2.5),
                Duration.ofMinutes(5),
                Map.of("vip", 2)));
  }

  @Test
  void twoTabsDoNotOverwriteEachOther() {
    Tab stale = owner.open("setting-goal");
    owner.open("setting-goal").set("target", "20").press("Save");

    Tab conflict = stale.set("target", "30").press("Save");

    assertThat(conflict.status()).isEqualTo(409);
    assertThat(conflict.beside("target")).isEqualTo("Saved meanwhile: 20");
    assertThat(owner.stored(GOAL).target()).isEqualTo(20);
  }

  @Test
  void aListOfRecordsIsEditedItemByItem() {
    assertThat(addLink("Clips", "ftp://x").beside("url"))
        .isEqualTo("This must begin with https://.");
    addLink("Clips", "https://a.example");
    addLink("Clips", "https://a.example");
    Tab list = addLink("Clips", "https://b.example");
    assertThat(list.text()).contains("Address: https://a.example", "Address: https://b.example");
    assertThat(addLink("More", "https://c.example").text())
        .contains("The field links can hold two.");

    list.follow("b.example")
        .set("name", "Blog")
        .press("Save")
        .press("Blog")
        .follow("a.example")
        .press("Delete")
        .follow("Change")
        .set("intro", "Also on")
        .press("Save");

    assertThat(owner.stored(LINKS))
        .isEqualTo(new Links("Also on", List.of(new Link("Blog", "https://b.example", true))));
  }

  @Test
  void anEditReachesAVariableThatTheFormsOffer() {
    assertThat(owner.open("setting-motto").set("value", " ").press("Save").beside("value"))
        .isEqualTo("This is empty.");
    owner.open("setting-motto").set("value", "No spoilers").press("Save");
    assertThat(owner.open("commands/edit").text()).contains("$(motto) your motto");
    owner.addCommand("!motto", "Remember: $(motto)");

    owner.streamer().chat("!motto");

    assertThat(owner.streamer().heard()).containsExactly("Remember: No spoilers");
  }

  @Test
  void itMovesWithABackupAndGoesWithTheChannel() {
    addLink("Clips", "https://a.example");
    String backup = owner.open("transfer/export").response().body();
    Owner heir = Owner.on(Platform.KICK, stack);

    assertThat(
            heir.open("transfer")
                .upload("commands", backup.replace("https:", "http:").getBytes(UTF_8))
                .text())
        .contains("links[0].url: must begin with https://");
    heir.open("transfer").upload("commands", backup.getBytes(UTF_8)).press("Import");
    owner.open("account").set("confirm", "disconnect").press("Disconnect and delete");

    assertThat(heir.stored(LINKS).links())
        .containsExactly(new Link("Clips", "https://a.example", false));
    assertThat(
            stack
                .operator()
                .table(Resource.CHANNELS_TABLE)
                .keysUnder(Key.of(owner.streamer().id(), "")))
        .extracting(Key::name)
        .containsExactly("channel");
    assertThat(owner.stored(LINKS)).isEqualTo(LINKS.defaults());
  }

  @Test
  void theMenuFollowsTheFeatures() {
    Tab overview = owner.open("overview");

    assertThat(overview.texts("#menu li a"))
        .containsSubsequence("Greetings", "Sub <b>goal", "Links", "Motto", "Account")
        .doesNotContain("Timers", "Filters", "Banned words", "Relays");
    assertThat(overview.html().select("#menu li a"))
        .allSatisfy(
            link -> assertThat(owner.visitor().open(link.attr("href")).status()).isEqualTo(200));
    assertThat(Stream.of("timers", "words", "setting-nope").map(page -> owner.open(page).status()))
        .containsOnly(404);
  }

  private Tab addLink(String name, String url) {
    return owner.open("setting-links/edit").set("name", name).set("url", url).press("Save");
  }
}
