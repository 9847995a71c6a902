package dev.kickstand.oauth;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.User;
import dev.kickstand.http.WebResponse;
import dev.kickstand.web.Flash;
import dev.kickstand.web.WebRequest;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sends whoever has just consented on to the dashboard, signed in or newly linked. */
record SignInCompletion(Sessions sessions, WebRequest request) {
  /** The link is the hash of the token that the sign-in was started with, if there was one. */
  WebResponse of(ConnectResult.Streamer streamer, @Nullable String link) {
    ChannelId channel = streamer.channel();
    Optional<ChannelId> linkRequester =
        link == null ? Optional.empty() : linkRequester(link, channel);
    WebResponse redirect = WebResponse.redirect(URI.create("/"));
    if (linkRequester.isPresent()) {
      sessions.link(linkRequester.get(), channel);
      return Flash.add(
          ResultPages.flashText(streamer, "is connected and linked"), request, redirect);
    }
    String outcome =
        link == null
            ? "is connected"
            : "is connected but not linked, since the sign-in that asked for the link has ended";
    return Flash.add(
        ResultPages.flashText(streamer, outcome),
        request,
        redirect.cookie(sessions.start(channel, request)));
  }

  /** Absent if the account can open no channel as a moderator. */
  Optional<WebResponse> ofModerator(Platform platform, User account, String notice) {
    return sessions
        .startAsModerator(platform, account, request)
        .map(
            cookie ->
                Flash.add(notice, request, WebResponse.redirect(URI.create("/")).cookie(cookie)));
  }

  /** Merely being signed in links nothing: the next person at this browser may be someone else. */
  private Optional<ChannelId> linkRequester(String link, ChannelId channel) {
    return sessions
        .of(request)
        .filter(session -> Ids.same(Ids.sha256(session.linkToken()), link))
        .filter(session -> !session.channels().isEmpty())
        .map(Session::account)
        .filter(own -> own.platform() != channel.platform());
  }
}
