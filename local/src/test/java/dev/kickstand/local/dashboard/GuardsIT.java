package dev.kickstand.local.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.dashboard.page.Menu;
import dev.kickstand.dashboard.page.PageLayout;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.http.Params;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.http.Browser;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsIT {
  @RegisterExtension static final TestStack stack = new TestStack().withoutPolling();

  private static final List<String> ACTIONS =
      List.of(
          "commands/edit",
          "built-ins/edit?id=!dice",
          "built-ins/options?id=all",
          "timers/edit",
          "greetings/edit?id=follow",
          "rewards/edit",
          "filters/edit?id=caps",
          "relays/edit",
          "words",
          "words/allowed",
          "regulars",
          "stream",
          "activity/parked",
          "activity/unban",
          "activity/allow-word",
          "overview/hide-checklist",
          "moderators",
          "transfer/commands",
          "transfer/words",
          "account/speaker",
          "account/unlink",
          "account/sign-out",
          "account/disconnect");
  private static final Params TEMPTING =
      Params.of("name", "!new")
          .and("response", "Planted")
          .and("words", "planted")
          .and("confirm", "disconnect");

  private static Owner owner;

  @BeforeAll
  static void signIn() {
    owner = Owner.on(Platform.KICK, stack);
  }

  private static Stream<String> pages() {
    return Stream.concat(
        new Menu(stack.app()).sections().stream().map(Section::slug),
        Stream.of(
            "commands/edit",
            "filters/options?id=all",
            "relays/edit",
            "words/allowed",
            "activity/moderation",
            "activity/parked",
            "stream/categories?q=mine"));
  }

  @Test
  void anotherChannelsPagesAndActionsAreRefused() {
    Owner other = Owner.on(Platform.KICK, stack);
    Params form = TEMPTING.and(PageLayout.TOKEN, other.open("account").token());

    assertThat(Stream.concat(pages(), Stream.of("transfer/export")))
        .allSatisfy(
            page ->
                assertThat(other.visitor().open(owner.streamer(), page).status())
                    .as(page)
                    .isEqualTo(403));
    assertThat(ACTIONS)
        .allSatisfy(
            action ->
                assertThat(
                        other.visitor().post(owner.streamer(), action, form, "same-origin").text())
                    .as(action)
                    .contains("not your channel"));
    assertThat(owner.streamer().record().settings()).isEmpty();
  }

  @Test
  void aFormNeedsTheTokenOfItsOwnSession() {
    String anothers = new Visitor(stack).signIn(owner.streamer()).token();

    for (Params form : List.of(TEMPTING, TEMPTING.and(PageLayout.TOKEN, anothers))) {
      assertThat(ACTIONS)
          .allSatisfy(
              action -> {
                Tab refused = owner.visitor().post(owner.streamer(), action, form, "cross-site");
                assertThat(refused.status()).as(action).isEqualTo(403);
                assertThat(refused.text()).doesNotContain("Planted");
              });
    }
    assertThat(owner.streamer().record().settings()).isEmpty();
    assertThat(owner.streamer().record().connected()).isTrue();
  }

  @Test
  void everyPageIsLockedDownAndHoldsNoSecret() {
    assertThat(pages())
        .allSatisfy(
            page -> {
              Tab tab = owner.open(page);
              assertThat(tab.status()).as(page).isEqualTo(200);
              assertThat(tab.response().headers().firstValue("Cache-Control")).contains("no-store");
              assertThat(
                      tab.response().headers().firstValue("Content-Security-Policy").orElseThrow())
                  .contains(
                      "default-src 'none'",
                      "frame-ancestors 'none'",
                      "form-action 'self'",
                      "script-src 'sha256-")
                  .doesNotContain("unsafe");
              assertThat(tab.html().select("[style], script[src], link[rel=stylesheet]")).isEmpty();
              assertThat(tab.response().body()).doesNotContain(stack.kick().grants().secrets());
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "x",
        "kick:1001.short",
        "nowhere:1.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa",
        "OWNER.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
      })
  void aMadeUpCookieSignsNobodyIn(String value) {
    String cookies =
        "kickstand_notice=%%; kickstand_session="
            + value.replace("OWNER", owner.streamer().id().toString());

    assertThat(
            new Browser()
                .send(HttpRequest.newBuilder(stack.uri("/")).header("Cookie", cookies))
                .body())
        .contains("Sign in with Kick");
  }

  static Stream<Arguments> badBodies() {
    String multipart = "multipart/form-data; boundary=b";
    return Stream.of(
        Arguments.of("commands/edit", Tab.FORM, "name=%zz", 400),
        Arguments.of("commands/edit", Tab.FORM, "a&".repeat(50_000), 400),
        Arguments.of("commands/edit", Tab.FORM, "a".repeat(300_000), 413),
        Arguments.of("commands/edit", "application/json", "{}", 415),
        Arguments.of("transfer/words", "multipart/form-data", "--b\r\n", 400),
        Arguments.of(
            "transfer/words",
            multipart,
            "--b\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\ncut short",
            400),
        Arguments.of(
            "transfer/words",
            multipart,
            "--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n\r\n".repeat(500) + "--b--",
            400),
        Arguments.of("transfer/words", multipart, "--b\r\n" + "h".repeat(100_000), 400),
        Arguments.of("transfer/words", multipart, "a".repeat(4_600_000), 413));
  }

  @ParameterizedTest(name = "[{index}] {0} answers {3}")
  @MethodSource("badBodies")
  void aBadBodyIsRefusedBeforeAnythingIsRead(String action, String type, String body, int status) {
    URI address = stack.uri(PageLayout.address(owner.streamer().id(), action));

    List<AwsCall> calls =
        stack
            .aws()
            .during(
                () ->
                    assertThat(
                            owner
                                .visitor()
                                .post(address, type, body.getBytes(UTF_8), "same-origin")
                                .status())
                        .isEqualTo(status));

    assertThat(calls).isEmpty();
  }

  @Test
  void whatDoesNotExistIsNotFound() {
    assertThat(
            List.of(
                "/dashboard/kick",
                "/dashboard/nowhere/1/overview",
                "/commands/kick/999999",
                "/commands/kick/a.b",
                "/commands/kick/nobody-here",
                "/commands/nowhere/1"))
        .allSatisfy(
            path -> assertThat(owner.visitor().open(path).status()).as(path).isEqualTo(404));
    assertThat(
            List.of(
                "nothing",
                "commands/edit?id=!none",
                "filters/edit?id=none",
                "greetings/edit",
                "relays/edit?source=x&target=y",
                "account/disconnect"))
        .allSatisfy(page -> assertThat(owner.open(page).status()).as(page).isEqualTo(404));
    assertThat(owner.open("activity?before=nonsense&page=-1").status()).isEqualTo(200);
  }

  @Test
  void aStoreThatFailsHandsBackWhatWasTyped() {
    Tab form = owner.open("commands/edit").set("name", "!kept").set("response", "Worth keeping");
    stack.aws().always(AwsInterceptor.call("dashboard", "PutItem"), AwsInterceptor.DOWN);

    Tab failed = form.press("Save");

    assertThat(failed.status()).isEqualTo(503);
    assertThat(failed.text()).contains("Worth keeping");
  }
}
