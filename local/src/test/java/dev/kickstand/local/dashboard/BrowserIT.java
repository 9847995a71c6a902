package dev.kickstand.local.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.dashboard.page.Menu;
import dev.kickstand.dashboard.page.PageLayout;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.event.Role;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.playground.Playground;
import dev.kickstand.local.playground.RecentLogs;
import dev.kickstand.platform.AccountRole;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

@Order(2)
class BrowserIT {
  @RegisterExtension static final TestStack stack = new TestStack();
  @RegisterExtension static final Chromium browser = new Chromium();

  private static final String MARKUP = "<img src=x onerror=alert(1)>\"'</textarea><b>";

  private Streamer streamer;

  @BeforeEach
  void signIn() {
    browser.resize(1280);
    browser.open(stack.uri("/"));
    browser.driver().manage().deleteAllCookies();
    browser.open(stack.uri("/"));
    streamer = stack.stranger(Platform.KICK);
    browser.find("a.kick").click();
    browser.type("[name=login]", streamer.account().login() + Keys.ENTER);
    browser.expect("main", "on Kick is connected", "Overview");
  }

  @AfterEach
  void nothingFailedOrWasBlocked() {
    assertThat(browser.complaints()).isEmpty();
  }

  private void open(String page) {
    browser.open(stack.uri(PageLayout.address(streamer.id(), page)));
  }

  @Test
  void aCommandIsAddedAnsweredAndSwitchedOffByKeyboard() {
    open("commands/edit");
    browser.type("[name=response]", "Hello, ");
    browser.find("[data-insert]").click();
    browser.type("[name=name]", "two words" + Keys.ENTER);
    browser.expect(".error", "one word");
    assertThat(browser.driver().switchTo().activeElement().getDomAttribute("name"))
        .isEqualTo("name");
    browser.type("[name=name]", "!hi" + Keys.ENTER);
    browser.expect("main", "Saved: !hi");

    streamer.chat("!hi");
    assertThat(streamer.heard()).containsExactly("Hello, viewer");

    browser.find("[role=switch]").sendKeys(Keys.SPACE);
    browser.find("[aria-checked=false]:focus");
    assertThat(browser.driver().executeScript("return document.cookie")).isEqualTo("");
  }

  @Test
  void aFileIsImported(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mots interdits é.txt"), "pourriel\ncafé noir", StandardCharsets.UTF_16);
    open("transfer");

    browser.find("#words-file").sendKeys(file.toString());
    browser.find("form[action$=words] .primary").click();
    browser.expect("main", "The file holds 2 entries", "café noir");
    browser.find(".primary").click();

    browser.expect("main", "Imported 2 entries");
    assertThat(streamer.settings().get(WordList.SETTING).entries())
        .containsExactly("pourriel", "café noir");
  }

  @Test
  void markupInANameOrAMessageStaysText() {
    stack.kick().rename(streamer.account(), MARKUP, streamer.account().login());
    streamer.signIn(AccountRole.STREAMER);
    streamer.chat("moderator", Role.MODERATOR, "!addcom !x " + MARKUP);
    stack.settle();

    for (String page :
        List.of(
            "overview",
            "activity",
            "commands",
            "commands/edit?id=!x",
            "try?text=!x",
            "../../../commands/kick/" + streamer.account().id())) {
      open(page);
      browser.expect("main", MARKUP);
      assertThat(browser.driver().findElements(By.tagName("img"))).as(page).isEmpty();
    }
  }

  @Test
  void categoriesAreSearchedWhileTypingAndAPickOutlastsTheNextSearch() {
    open("stream");
    browser.type("#search", "che");
    browser.expect("#found", "Chess");
    browser.find("#found label").click();
    browser.type("#search", "fort");
    browser.expect("#found", "Fortnite");

    browser.find("[name=title]").sendKeys(Keys.ENTER);

    browser.expect("main", "Saved the category.");
    browser.expect("#chosen", "Chess", "id 16");

    browser.type("#search", "minecraft");
    browser.find("#found :checked");
    browser.find("#search").sendKeys(" d");
    browser.find("#chosen :checked");
    browser.find("#search").sendKeys("ungeons");
    browser.find("#found :checked");
    browser.find("[name=title]").sendKeys(Keys.ENTER);
    browser.expect("#chosen", "Minecraft Dungeons");
  }

  @Test
  void theOtherPlatformIsLinkedAndAnotherChannelIsRefused() {
    open("account");
    browser.find("a[href*='link=']").click();
    browser.type("[name=login]", stack.stranger(Platform.TWITCH).account().login() + Keys.ENTER);
    browser.expect(".channels", "Kick", "Twitch");

    browser.open(stack.uri(PageLayout.address(stack.connect(Platform.KICK).id(), "commands")));

    browser.expect("h1", "This is not your channel");
  }

  @Test
  void everyPageFitsAPhoneAndPassesAxeInLightAndDark() {
    streamer.chat(
        "moderator", Role.MODERATOR, "!addcom !" + "w".repeat(49) + " " + "w".repeat(300));
    streamer.banning("spam").chat("spam");
    streamer.chat("moderator", Role.MODERATOR, "!ban viewer");
    streamer.trigger("follow", "w".repeat(25), Role.VIEWER, null);
    stack.settle();
    open("moderators");
    browser.type("[name=name]", "viewer" + Keys.ENTER);
    browser.expect("main", "can now sign in");
    List<String> faults = new ArrayList<>();

    Stream.concat(
            new Menu(stack.app()).sections().stream().map(Section::slug),
            Stream.of(
                "commands/edit",
                "filters/edit?id=caps",
                "activity/parked",
                "nothing",
                "../../.." + streamer.record().commandsPath()))
        .forEach(
            page -> {
              open(page);
              faults.addAll(faultsOf(page));
            });
    browser.driver().manage().deleteAllCookies();
    browser.open(stack.uri("/"));
    faults.addAll(faultsOf("sign-in"));

    assertThat(faults).isEmpty();
    browser
        .driver()
        .executeScript("document.querySelector('main').append(document.createElement('input'))");
    assertThat(browser.violations()).as("a planted fault").containsExactly("label: <input>");
  }

  /** The menu is hidden on a phone, so the rules that it could break run again on a desktop. */
  private static List<String> faultsOf(String page) {
    browser.resize(340);
    List<String> faults = new ArrayList<>(browser.violations());
    if ((Long) browser.driver().executeScript("return document.documentElement.scrollWidth")
        > 340) {
      faults.add("wider than a phone");
    }
    browser.resize(1280);
    browser.preferDark(true);
    faults.addAll(
        page.equals("overview") ? browser.violations() : browser.violations("color-contrast"));
    browser.preferDark(false);
    return faults.stream().map(fault -> page + ": " + fault).toList();
  }

  @Test
  void aPhonesMenuUnfoldsOneGroupAtATime() {
    browser.resize(340);
    assertThat(browser.find("#menu").isDisplayed()).isFalse();

    browser.find(".menu").click();
    browser.expect("#menu", "Timers", "Moderation");
    assertThat(browser.violations()).isEmpty();
    browser.find("#menu details:has([href$=filters]) summary").click();
    assertThat(browser.find("#menu a[href$=timers]").isDisplayed()).isFalse();
    browser.find("#menu a[href$=filters]").click();

    browser.expect("h1", "Filters");
    assertThat(browser.driver().findElements(By.cssSelector("#menu [open] [aria-current=page]")))
        .hasSize(1);
  }

  @Test
  void activityRefreshesAndItsNewRowsAskBeforeTheyAct() {
    open("activity");
    browser.expect("#feed", "Nothing here");

    streamer.banning("spam").chat("spam " + MARKUP);
    stack.settle();
    // Coming back to the tab refreshes at once, which spares the wait for the timer.
    browser.driver().executeScript("document.dispatchEvent(new Event('visibilitychange'))");

    browser.expect("#feed", "spam " + MARKUP, "Deleted");
    assertThat(browser.driver().findElements(By.tagName("img"))).isEmpty();
    browser.find("#feed button").click();
    assertThat(browser.driver().switchTo().alert().getText()).contains("“spam”");
    browser.driver().switchTo().alert().accept();
    browser.expect("main", "Allowed “spam”");
  }

  @Test
  void inThePlaygroundTheBotAnswersAndTheStackHeals() {
    try (Playground playground =
        new Playground(stack.runner(), stack.simulators(), new RecentLogs())) {
      browser.open(playground.address());
      for (String pane : List.of("#kick ", "#twitch ")) {
        browser.find(pane + "[value=RECONNECT]").click();
        browser.expect(pane + ".chat", "has connected");
        assertThat(browser.find(pane + ".chat li").findElement(By.xpath("..")).getAriaRole())
            .isEqualTo("list");
        assertThat(browser.find(pane + ".chat").getAriaRole()).isEqualTo("log");
        browser.type(pane + "[name=text]", "!ping " + MARKUP + Keys.ENTER);
        browser.find(pane + "[value=FOLLOW]").click();
        browser.expect(pane + ".chat", MARKUP, "Pong!", "Thanks for the follow, viewer!");
        browser.find(pane + "[value=DROP_SUBSCRIPTIONS]").click();
        browser.find(pane + ".subscriptions.bad");
        browser.find(pane + ".subscriptions.good");
      }
      browser.open(stack.uri("/health"));
    }
  }
}
