package dev.kickstand.dashboard;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.crypto.Ids;
import dev.kickstand.dashboard.anonymous.PublicCommands;
import dev.kickstand.dashboard.anonymous.SignInPage;
import dev.kickstand.dashboard.overlay.BrowserSource;
import dev.kickstand.dashboard.overlay.OverlaySocket;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.PageException;
import dev.kickstand.dashboard.page.PageLayout;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.dashboard.page.SubmittedForm;
import dev.kickstand.http.WebResponse;
import dev.kickstand.log.Log;
import dev.kickstand.oauth.Session;
import dev.kickstand.oauth.Sessions;
import dev.kickstand.web.Flash;
import dev.kickstand.web.WebRequest;
import java.util.ConcurrentModificationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import software.amazon.awssdk.core.exception.SdkException;

/** Answers the dashboard's routes. A channel's page is reached only through this class's checks. */
public record Dashboard(
    Routes routes,
    Sessions sessions,
    PageContext.Factory contexts,
    SignInPage signInPage,
    PublicCommands publicCommands,
    BrowserSource browserSource,
    OverlaySocket overlaySocket,
    Log log) {
  private static final Pattern ADDRESS = Pattern.compile("(\\w{1,16})/([\\w-]{1,64})(?:/(.+)?)?");
  private static final String HOME = Section.OVERVIEW.slug();

  public WebResponse answer(WebRequest request) {

    try {
      return switch (request.route()) {
        case "GET /" -> home(request);
        case "GET /commands/{platform}/{userId}" -> publicCommands.page(request);
        case "GET /overlay/{path+}" -> browserSource.page(request);
        case "$connect" -> overlaySocket.connect(request);
        case "$default" -> overlaySocket.hello(request);
        default -> channelPage(request);
      };
    } catch (PageException refusal) {
      return refusal.page();
    }
  }

  private WebResponse home(WebRequest request) {
    return sessions
        .of(request)
        .map(
            session ->
                answer(
                    routes.find("GET", HOME),
                    request,
                    session,
                    session.reachable().get(0),
                    SubmittedForm.NOTHING))
        .orElseGet(() -> signInPage.page(request));
  }

  /** What can be refused without a read is refused first. */
  private WebResponse channelPage(WebRequest request) {

    Matcher address = ADDRESS.matcher(request.pathValues().getOrDefault("path", ""));
    if (!address.matches()) {
      throw PageException.notFound();
    }
    ChannelId id =
        new ChannelId(
            Platform.named(address.group(1)).orElseThrow(PageException::notFound),
            address.group(2));
    String page = requireNonNullElse(address.group(3), HOME);
    if (request.route().startsWith("POST ")) {
      Routes.Route action = routes.find("POST", page);
      return act(request, action, id, RequestBodies.read(request, action.maxBytes()));
    }
    Routes.Route route = routes.find("GET", page);
    return sessions
        .of(request)
        .map(
            session ->
                answer(route, request, session, reached(id, session, ""), SubmittedForm.NOTHING))
        .orElseGet(
            () -> Flash.add("Sign in to see that page.", request, WebResponse.seeOther("/")));
  }

  private WebResponse act(
      WebRequest request, Routes.Route action, ChannelId id, SubmittedForm posted) {
    // What was typed is handed back, unless another site could have put those words in our page.
    boolean ours = "same-origin".equals(request.headers().get("sec-fetch-site"));
    String typed = ours ? posted.typed() : "";
    try {
      Session session =
          sessions
              .of(request)
              .orElseThrow(
                  () ->
                      new PageException(
                          403, "You are signed out", "Nothing was changed. Sign in again.", typed));
      if (!Ids.same(posted.text(PageLayout.TOKEN), session.formToken())) {
        throw new PageException(
            403,
            "This form is out of date",
            "Nothing was changed. It was not opened since you last signed in, so open the page again.",
            typed);
      }
      return answer(action, request, session, reached(id, session, typed), posted);
    } catch (SdkException | ConcurrentModificationException e) {
      log.error("a request failed", e);
      throw new PageException(
          503,
          "Something went wrong on our side",
          "Please try again in a minute. The operator's log has the cause.",
          typed);
    }
  }

  private WebResponse answer(
      Routes.Route route,
      WebRequest request,
      Session session,
      ChannelRecord channel,
      SubmittedForm posted) {
    PageContext context = contexts.create(request, session, channel, route.section(), posted);
    if (!context.mayOpen(route.path())) {
      throw new PageException(
          403,
          "This is for the streamer alone",
          "Moderators can edit the bot's commands, filters and words, but not this.");
    }
    return route.handler().apply(context);
  }

  private static ChannelRecord reached(ChannelId id, Session session, String typed) {
    return session.reachable().stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new PageException(
                    403,
                    "This is not your channel",
                    "You can see your own channel, one that is linked to it, and those whose streamers have named you as a moderator.",
                    typed));
  }
}
