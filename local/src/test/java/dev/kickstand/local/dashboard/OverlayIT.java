package dev.kickstand.local.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.Platform;
import dev.kickstand.event.Role;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.http.Browser;
import dev.kickstand.local.http.OverlayClient;
import dev.kickstand.overlay.OverlayState;
import java.net.URI;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.By;

/** The overlay in a real browser. */
@Order(2)
class OverlayIT {
  @RegisterExtension static final TestStack stack = new TestStack();
  @RegisterExtension static final Chromium browser = new Chromium();

  private static final String MARKUP = "<img src=x onerror=alert(1)><b>";

  private final Owner owner = Owner.on(Platform.KICK, stack);
  private final Streamer streamer = owner.streamer();
  private final String address = addressOn(owner.open("overlay").press("Make my addresses"));

  private static String addressOn(Tab page) {
    return page.html().expectFirst("code.secret").text();
  }

  @BeforeEach
  void keepAlertsUpUntilTheyAreSkipped() {
    Stream.of("follow", "tip")
        .forEach(type -> owner.open("overlay/edit?id=" + type).set("seconds", "60").press("Save"));
  }

  @AfterEach
  void nothingFailedOrWasBlocked() {
    browser.open(URI.create("about:blank"));
    assertThat(browser.complaints()).isEmpty();
  }

  private void open(String page) {
    browser.open(URI.create(page));
    browser.find("[data-connected]");
  }

  private void follow(String name) {
    streamer.trigger("follow", name, Role.VIEWER, null);
  }

  private void alerts(String word) {
    streamer.chat("moderator", Role.MODERATOR, "!alerts " + word);
  }

  private String shown() {
    return browser.find("main").getText();
  }

  @Test
  void alertsComeOneAtATimeAsTextAndAFloodIsMerged() {
    open(address);
    streamer.trigger("kicks", "Ann", Role.VIEWER, "5 " + MARKUP);
    IntStream.range(0, 12).forEach(i -> follow("Fan" + i));
    stack.settle();
    browser.expect(".alert", "Ann sent", MARKUP);
    assertThat(browser.driver().findElements(By.cssSelector(".alert, img, b"))).hasSize(1);
    assertThat(browser.find("body").getCssValue("background-color")).isEqualTo("rgba(0, 0, 0, 0)");

    alerts("skip");
    browser.expect(".alert", "Fan0, Fan1 and 10 others followed!");
  }

  @Test
  void itCatchesUpAfterAReloadAndACutConnectionAndRepeatsNothing() {
    follow("Early");
    stack.settle();
    open(address);
    browser.expect(".alert", "Early followed");
    browser.open(URI.create("about:blank"));
    follow("Away");
    stack.settle();
    open(address);
    browser.expect(".alert", "Away followed");

    // Past the API's two hours, so the next message finds the socket closed.
    stack.clock.advance(Duration.ofMinutes(121));
    follow("Cut");
    stack.settle();
    stack.runner().sockets().closeExpired();
    TestStack.eventually()
        .until(() -> script("return JSON.stringify(localStorage)").toString().contains("Cut"));
    alerts("skip");
    browser.expect(".alert", "Cut followed");
  }

  @Test
  void itSaysHelloAndRenewsItsSocketWithinTheApisLimits() {
    browser.prepare(
        """
        window.sockets = [];
        window.WebSocket = class extends WebSocket {
          constructor(address) { super(address); sockets.push(this); }
        };
        window.timers = {};
        for (const name of ["setTimeout", "setInterval"]) {
          const real = window[name];
          window[name] = (task, millis) => {
            if (millis >= 60000) timers[name] ??= {task, minutes: millis / 60000};
            return real(task, millis);
          };
        }""");
    open(address);
    assertThat((Long) script("return timers.setInterval.minutes")).isLessThan(10);
    assertThat((Long) script("return timers.setTimeout.minutes")).isLessThan(120);

    // The old one is cut while the new one is opening.
    script("timers.setTimeout.task(); sockets[0].onclose()");
    follow("Ann");

    browser.expect(".alert", "Ann followed");
    alerts("skip");
    TestStack.eventually().until(() -> shown().isEmpty());
    assertThat(script("return sockets.map(each => each.readyState === WebSocket.OPEN)"))
        .isEqualTo(List.of(false, true));
  }

  private static Object script(String text) {
    return browser.driver().executeScript(text);
  }

  @Test
  void aPauseOutlastsAReloadAndTheDashboardTestsAndReplays() {
    open(address);
    alerts("pause");
    follow("Patient");
    stack.settle();
    open(address);
    assertThat(shown()).isEmpty();
    alerts("resume");
    browser.expect(".alert", "Patient followed");

    owner.open("overlay").press("Test: Tip");
    owner.open("overlay").press("Replay");
    alerts("skip");
    browser.expect(".alert", "TestViewer sent 500 KICKs");
    alerts("skip");
    browser.expect(".alert", "Patient followed");
  }

  @Test
  void chatMergesLinkedChannelsWithoutWhatWasRemovedOrBanned() {
    Streamer twitch = stack.stranger(Platform.TWITCH);
    owner.link(twitch);
    streamer.banning("spam");
    open(address + "/chat");
    stack.settle();
    streamer.chat("Spammer", Role.VIEWER, "spam");
    streamer.chat("Rude", Role.VIEWER, MARKUP);
    twitch.chat("Bob", Role.VIEWER, "from Twitch");
    browser.expect(".line.twitch", "Bob", "from Twitch");
    browser.expect(".line.kick", "Rude", MARKUP);

    streamer.trigger("ban", "Rude", Role.VIEWER, null);
    streamer.chat("Ann", Role.VIEWER, "better");
    browser.expect("main", "better");
    assertThat(shown()).doesNotContain("Rude", "spam");
  }

  @Test
  void theGoalFollowsEditsAndEvents() {
    open(address + "/goal");
    owner
        .open("overlay/goal?id=all")
        .set("goal.start", "41")
        .set("goal.enabled", "on")
        .press("Save");
    browser.expect(".goal", "Follower goal", "41 / 100");
    follow("Ann");
    browser.expect(".goal", "42 / 100");
    open(address + "/goal");
    browser.expect(".goal", "42 / 100");
  }

  @Test
  void aResetAddressOpensNeitherThePageNorTheSocket() {
    List<JsonNode> heard = new CopyOnWriteArrayList<>();
    try (OverlayClient old = new OverlayClient(URI.create(address), heard::add)) {
      TestStack.eventually().until(() -> heard.size() == 2);
      String fresh = addressOn(owner.open("overlay").press("Reset"));
      old.hello(true);
      follow("Ann");
      open(fresh);
      browser.expect(".alert", "Ann followed");

      assertThat(heard).hasSize(2);
    }
    assertThat(new Browser().get(URI.create(address)).statusCode()).isEqualTo(404);
    URI socket =
        URI.create(
            stack.operatorEnvironment().get("OVERLAY_SOCKET_URL")
                + "?key="
                + address.replaceFirst(".*/overlay/", ""));
    assertThatThrownBy(() -> OverlayClient.connect(socket, heard::add))
        .hasCauseInstanceOf(WebSocketHandshakeException.class);
  }

  @Test
  void onceThePageIsClosedChatCostsNothingMore() {
    open(address + "/chat");
    browser.open(URI.create("about:blank"));
    TestStack.eventually()
        .until(
            () -> {
              streamer.chat("finds it gone");
              stack.settle();
              return streamer.settings().get(OverlayState.SETTING).listeners().isEmpty();
            });

    assertThat(
            stack
                .aws()
                .during(
                    () -> {
                      streamer.chat("hello");
                      stack.settle();
                    }))
        .filteredOn(call -> call.caller().equals("processor"))
        .filteredOn(call -> !call.action().equals("GetItem"))
        .singleElement()
        .matches(call -> call.body().contains("chat#"), "the write that each batch makes");
  }
}
