package dev.kickstand.local.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.dashboard.page.PageLayout;
import dev.kickstand.event.Role;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.http.Browser;
import dev.kickstand.oauth.Sessions;
import dev.kickstand.platform.AccountRole;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SignInIT {
  @RegisterExtension static final TestStack stack = new TestStack();

  private static final String SIGNED_OUT = "Sign in with Kick";

  @ParameterizedTest
  @EnumSource(Platform.class)
  void theCallbackSignsInWithACookieThatNoScriptReads(Platform platform) {
    HttpResponse<String> callback = stack.stranger(platform).signIn(AccountRole.STREAMER);

    assertThat(callback.statusCode()).isEqualTo(302);
    assertThat(callback.headers().firstValue("Location")).contains("/");
    assertThat(callback.headers().allValues("Set-Cookie"))
        .allSatisfy(cookie -> assertThat(cookie).contains("HttpOnly", "SameSite=Lax"))
        .anySatisfy(
            cookie ->
                assertThat(cookie).startsWith("kickstand_session=").contains("Max-Age=604800"));
  }

  @Test
  void signingOutEndsCopiesOfTheCookieToo() {
    Streamer streamer = stack.stranger(Platform.KICK);
    String cookie =
        streamer
            .signIn(AccountRole.STREAMER)
            .headers()
            .allValues("Set-Cookie")
            .get(0)
            .split(";", 2)[0];
    Function<String, HttpRequest.Builder> copy =
        page ->
            HttpRequest.newBuilder(stack.uri(PageLayout.address(streamer.id(), page)))
                .header("Cookie", cookie);
    String token =
        Jsoup.parse(new Browser().send(copy.apply("account")).body())
            .expectFirst("[name=_token]")
            .val();

    new Browser()
        .send(
            copy.apply("account/sign-out")
                .header("Content-Type", Tab.FORM)
                .POST(HttpRequest.BodyPublishers.ofString("_token=" + token)));

    assertThat(new Browser().send(copy.apply("account")).statusCode()).isEqualTo(303);
  }

  @Test
  void oneBrowserSignsOutAloneOrAllOfThem() {
    Owner owner = Owner.on(Platform.KICK, stack);
    Visitor second = new Visitor(stack);
    Visitor third = new Visitor(stack);
    second.signIn(owner.streamer());

    assertThat(third.signIn(owner.streamer()).press("Sign out").text()).contains(SIGNED_OUT);
    assertThat(second.open("/").text()).contains("Overview");

    owner.open("account").press("Sign out everywhere");
    assertThat(second.open("/").text()).contains(SIGNED_OUT);
  }

  @Test
  void aSessionExpiresAndHandsBackWhatWasTyped() {
    Owner owner = Owner.on(Platform.KICK, stack);
    Tab form = owner.open("commands/edit").set("name", "!late").set("response", "A long <b>answer");
    stack.clock.advance(Sessions.LIFETIME);

    Tab refused = form.press("Save");

    assertThat(refused.status()).isEqualTo(403);
    assertThat(refused.text())
        .contains("signed out", "A long <b>answer")
        .doesNotContain(form.token());
    assertThat(owner.open("commands").text()).contains(SIGNED_OUT);
  }

  @Test
  void aDisconnectEndsSessionsAndLinksForGood() {
    Owner owner = Owner.on(Platform.KICK, stack);
    Streamer twitch = stack.stranger(Platform.TWITCH);
    owner.link(twitch);
    Visitor onTwitch = new Visitor(stack);
    onTwitch.signIn(twitch);

    // The reconciler is what subscribes to the news of withdrawn consents.
    stack.run("reconciler");
    stack.twitch().eventSub().awaitDeliveries();
    twitch.trigger("disconnect", "viewer", Role.VIEWER, null);
    stack.settle();
    twitch.signIn(AccountRole.STREAMER);

    assertThat(onTwitch.open("/").text()).contains(SIGNED_OUT);
    assertThat(owner.visitor().open(twitch, "overview").status()).isEqualTo(403);
  }

  @Test
  void aChannelThatIsNoLongerAllowedIsSignedOut() {
    Owner owner = Owner.on(Platform.KICK, stack);
    stack.configure("ALLOWED_CHANNELS", "kick:someone-else");
    try {
      assertThat(owner.open("overview").text()).contains(SIGNED_OUT);
    } finally {
      stack.configure("ALLOWED_CHANNELS", "*");
    }
  }

  @Test
  void aLinkOpensBothChannelsFromEitherUntilItIsUndone() {
    Owner owner = Owner.on(Platform.KICK, stack);
    Streamer twitch = stack.stranger(Platform.TWITCH);
    Visitor onTwitch = new Visitor(stack);

    assertThat(owner.link(twitch).text()).contains("on Twitch is connected and linked");
    onTwitch.signIn(twitch);
    assertThat(owner.visitor().open(twitch, "commands").status()).isEqualTo(200);
    assertThat(onTwitch.open(owner.streamer(), "commands").status()).isEqualTo(200);

    assertThat(owner.visitor().open(twitch, "account").press("Unlink").text()).contains("Unlinked");
    assertThat(owner.visitor().open(twitch, "commands").status()).isEqualTo(403);
    assertThat(onTwitch.open(owner.streamer(), "commands").status()).isEqualTo(403);
  }

  @Test
  void theNextPersonAtABrowserIsNotLinkedToTheLast() {
    Owner owner = Owner.on(Platform.KICK, stack);

    owner.visitor().signIn(stack.stranger(Platform.TWITCH));

    assertThat(owner.open("overview").status()).isEqualTo(403);
  }

  @Test
  void aLinkAddressWorksOnlyInTheSessionThatItWasMadeFor() {
    Owner owner = Owner.on(Platform.KICK, stack);
    Owner other = Owner.on(Platform.KICK, stack);
    Streamer twitch = stack.stranger(Platform.TWITCH);

    Tab arrival = other.visitor().consent(owner.open("account").link("Link"), twitch);

    assertThat(arrival.text()).contains("not linked");
    assertThat(owner.visitor().open(twitch, "overview").status()).isEqualTo(403);
    assertThat(other.open("overview").status()).isEqualTo(403);
  }

  @Test
  void theBotAccountNeitherSignsInNorLinks() {
    Streamer bot = stack.stranger(Platform.TWITCH);
    stack.configure("TWITCH_BOT_ACCOUNT", bot.account().login());
    try {
      Owner owner = Owner.on(Platform.KICK, stack);

      Tab page =
          owner
              .visitor()
              .consent(URI.create(owner.open("account").link("Link") + "&role=bot"), bot);

      assertThat(page.text()).contains("connected as the bot");
      assertThat(page.response().headers().allValues("Set-Cookie")).isEmpty();
      assertThat(owner.open("account").text()).contains("Link Twitch");
    } finally {
      stack.configure("TWITCH_BOT_ACCOUNT", "");
    }
  }
}
