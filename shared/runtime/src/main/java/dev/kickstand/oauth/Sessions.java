package dev.kickstand.oauth;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.channel.SignIns;
import dev.kickstand.crypto.Ids;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.web.Cookie;
import dev.kickstand.web.WebRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Signs browsers in and out, and links one person's two channels. */
public record Sessions(Channels channels, AccessPolicy accessPolicy, Clock clock) {
  public static final Duration LIFETIME = Duration.ofDays(7);
  private static final Cookie COOKIE = new Cookie("kickstand_session", LIFETIME);
  private static final Pattern FORM = Pattern.compile("(\\w{1,16}):([\\w-]{1,64})\\.[\\w-]{43}");

  /** What a cookie says. Only a stored ticket makes it true. */
  private record Claim(ChannelId channel, String secret) {
    String hash() {
      return Ids.of("ticket", secret);
    }
  }

  public Optional<Session> of(WebRequest request) {
    return claim(request).flatMap(this::verify);
  }

  /** Ends the browser's earlier session, if it has one, and returns the cookie of a new one. */
  public String start(ChannelId channel, WebRequest request) {
    end(request);
    Claim claim = new Claim(channel, channel + "." + Ids.random());
    Instant now = clock.instant();
    SignIns.Ticket ticket = new SignIns.Ticket(claim.hash(), now.plus(LIFETIME));
    channels.changeSignIns(channel, all -> all.with(ticket, now));
    return COOKIE.set(claim.secret(), request);
  }

  /** Returns the header that removes the cookie. A copy of it stops working too. */
  public String end(WebRequest request) {
    claim(request)
        .ifPresent(
            claim -> channels.changeSignIns(claim.channel(), all -> all.without(claim.hash())));
    return COOKIE.clear(request);
  }

  /** Signs out every browser that can reach the session's channels. */
  public void endEverywhere(Session session) {
    session.channels().forEach(each -> channels.changeSignIns(each.id(), SignIns::withoutTickets));
  }

  void link(ChannelId one, ChannelId other) {
    channels.changeSignIns(one, all -> all.linkedTo(other));
    channels.changeSignIns(other, all -> all.linkedTo(one));
  }

  public void unlink(Session session) {
    session
        .channels()
        .forEach(each -> channels.changeSignIns(each.id(), all -> all.linkedTo(null)));
  }

  private Optional<Session> verify(Claim claim) {
    SignIns signIns = channels.signIns(claim.channel());
    if (!signIns.admit(claim.hash(), clock.instant())) {
      return Optional.empty();
    }
    Optional<ChannelRecord> partner =
        Optional.ofNullable(signIns.partner())
            .filter(other -> claim.channel().equals(channels.signIns(other).partner()))
            .flatMap(this::admitted);
    return admitted(claim.channel())
        .map(
            own ->
                new Session(
                    own,
                    partner.orElse(null),
                    Ids.of("form", claim.secret()),
                    Ids.of("link", claim.secret())));
  }

  /** Whoever could not sign in now does not stay signed in either. */
  private Optional<ChannelRecord> admitted(ChannelId id) {
    return channels
        .find(id)
        .filter(ChannelRecord::connected)
        .filter(found -> accessPolicy.allows(id.platform(), AccountRole.STREAMER, found.owner()));
  }

  private static Optional<Claim> claim(WebRequest request) {
    return COOKIE
        .in(request)
        .map(FORM::matcher)
        .filter(Matcher::matches)
        .flatMap(
            parts ->
                Platform.named(parts.group(1))
                    .map(
                        platform ->
                            new Claim(new ChannelId(platform, parts.group(2)), parts.group())));
  }
}
