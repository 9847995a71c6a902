package dev.kickstand.dashboard.function;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.dashboard.page.Menu;
import dev.kickstand.dashboard.page.PageLayout;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.http.Params;
import dev.kickstand.lambda.priming.PrimingStack;
import dev.kickstand.lambda.priming.SignInRequests;
import dev.kickstand.oauth.Sessions;
import dev.kickstand.web.WebRequest;
import java.util.Map;

/**
 * Signs in on the priming stack, saves a command and opens every section, so that all templates
 * load.
 */
record DashboardPriming(PrimingStack priming, DashboardFunction copy, Menu menu) {
  private static final WebRequest HOME = SignInRequests.to("GET /");

  void run() {
    priming.send(copy, HOME);
    ChannelId channel = priming.connect(Platform.KICK);

    Sessions sessions =
        new Sessions(
            priming.stores().channels(), priming.stack().accessPolicy(), priming.stack().clock());
    String[] cookie = sessions.start(channel, HOME).split("[=;]", 3);
    Map<String, String> cookies = Map.of(cookie[0], cookie[1]);

    String token =
        sessions.of(request("GET", channel, "", cookies, Params.NONE)).orElseThrow().formToken();
    Params command =
        Params.of(PageLayout.TOKEN, token)
            .and("name", "!priming")
            .and("response", "Hello, $(user)");
    if (menu.has(Section.COMMANDS)) {
      priming.send(copy, request("POST", channel, "commands/edit", cookies, withDefaults(command)));
      priming.send(copy, request("GET", channel, "commands/edit", cookies, Params.NONE));
    }
    for (Section section : menu.sections()) {
      priming.send(copy, request("GET", channel, section.slug(), cookies, Params.NONE));
    }
  }

  private static Params withDefaults(Params command) {
    return command
        .and("level", "everyone")
        .and("when", "always")
        .and("style", "say")
        .and("cooldown.globalSeconds", 0)
        .and("cooldown.userSeconds", 0);
  }

  private static WebRequest request(
      String method, ChannelId channel, String page, Map<String, String> cookies, Params form) {
    return new WebRequest(
        HOME.origin(),
        method + " /dashboard/{path+}",
        Map.of("path", channel.platform().key() + "/" + channel.userId() + "/" + page),
        Params.NONE,
        Map.of("content-type", "application/x-www-form-urlencoded"),
        cookies,
        form.encoded().getBytes(UTF_8));
  }
}
