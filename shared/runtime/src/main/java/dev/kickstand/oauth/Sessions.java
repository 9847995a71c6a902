package dev.kickstand.oauth;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.channel.Moderators;
import dev.kickstand.channel.SignIns;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.User;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.web.Cookie;
import dev.kickstand.web.WebRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Signs browsers in and out, and links one person's two channels. */
public record Sessions(Channels channels, AccessPolicy accessPolicy, Clock clock) {
  public static final Duration LIFETIME = Duration.ofDays(7);

  private static final Cookie COOKIE = new Cookie("kickstand_session", LIFETIME);
  private static final String MODERATOR = "moderator.";
  private static final Pattern FORM =
      Pattern.compile("(" + Pattern.quote(MODERATOR) + ")?(\\w{1,16}):([\\w-]{1,64})\\.[\\w-]{43}");

  /** What a cookie says. Only a stored ticket makes it true. */
  private record Claim(ChannelId account, boolean moderator, String secret) {
    String hash() {
      return Ids.of("ticket", secret);
    }

    Session session(User user, List<ChannelRecord> own, List<ChannelRecord> moderated) {
      return new Session(
          account, user, own, moderated, Ids.of("form", secret), Ids.of("link", secret));
    }
  }

  public Optional<Session> of(WebRequest request) {
    return claim(request)
        .flatMap(claim -> claim.moderator() ? ofModerator(claim) : ofStreamer(claim));
  }

  /** Ends the browser's earlier session, if it has one, and returns the cookie of a new one. */
  public String start(ChannelId channel, WebRequest request) {
    return start(new Claim(channel, false, channel + "." + Ids.random()), request);
  }

  /** The same for a moderator. Absent if they could open no channel. */
  Optional<String> startAsModerator(Platform platform, User user, WebRequest request) {
    ChannelId id = new ChannelId(platform, user.id());
    return channels
        .moderators()
        .rename(id, user)
        .filter(account -> !moderatedBy(account).isEmpty())
        .map(account -> start(new Claim(id, true, MODERATOR + id + "." + Ids.random()), request));
  }

  /** Returns the header that removes the cookie. A copy of it stops working too. */
  public String end(WebRequest request) {
    claim(request).ifPresent(claim -> changeSignIns(claim, all -> all.without(claim.hash())));
    return COOKIE.clear(request);
  }

  /** Signs this person out of every browser, as a streamer and as a moderator. */
  public void endEverywhere(Session session) {
    session.channels().forEach(each -> channels.changeSignIns(each.id(), SignIns::withoutTickets));
    Stream.concat(Stream.of(session.account()), session.channels().stream().map(ChannelRecord::id))
        .distinct()
        .forEach(account -> channels.moderators().changeSignIns(account, SignIns::withoutTickets));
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

  private String start(Claim claim, WebRequest request) {
    end(request);
    Instant now = clock.instant();
    SignIns.Ticket ticket = new SignIns.Ticket(claim.hash(), now.plus(LIFETIME));
    changeSignIns(claim, all -> all.with(ticket, now));
    return COOKIE.set(claim.secret(), request);
  }

  private void changeSignIns(Claim claim, UnaryOperator<SignIns> change) {
    if (claim.moderator()) {
      channels.moderators().changeSignIns(claim.account(), change);
    } else {
      channels.changeSignIns(claim.account(), change);
    }
  }

  private Optional<Session> ofStreamer(Claim claim) {
    SignIns signIns = channels.signIns(claim.account());
    if (!signIns.admit(claim.hash(), clock.instant())) {
      return Optional.empty();
    }
    Optional<ChannelRecord> partner =
        Optional.ofNullable(signIns.partner())
            .filter(other -> claim.account().equals(channels.signIns(other).partner()))
            .flatMap(channels::find)
            .filter(this::isAdmitted);
    return channels
        .find(claim.account())
        .filter(this::isAdmitted)
        .map(
            own ->
                claim.session(
                    own.owner(),
                    Stream.concat(Stream.of(own), partner.stream()).toList(),
                    channels.moderators().find(own.id()).map(this::moderatedBy).orElse(List.of())));
  }

  private Optional<Session> ofModerator(Claim claim) {
    return channels
        .moderators()
        .find(claim.account())
        .filter(account -> account.signIns().admit(claim.hash(), clock.instant()))
        .map(account -> claim.session(account.user(), List.of(), moderatedBy(account)))
        .filter(session -> !session.moderated().isEmpty());
  }

  private List<ChannelRecord> moderatedBy(Moderators.Account account) {
    return channels.moderators().channelsOf(account).stream()
        .filter(this::isAdmitted)
        .filter(channel -> !accessPolicy.denies(channel.id().platform(), account.user()))
        .toList();
  }

  /** Whoever could not sign in now does not stay signed in either, and nor do their moderators. */
  private boolean isAdmitted(ChannelRecord channel) {
    return channel.connected()
        && accessPolicy.allows(channel.id().platform(), AccountRole.STREAMER, channel.owner());
  }

  private static Optional<Claim> claim(WebRequest request) {
    return COOKIE
        .in(request)
        .map(FORM::matcher)
        .filter(Matcher::matches)
        .flatMap(
            parts ->
                Platform.named(parts.group(2))
                    .map(platform -> new ChannelId(platform, parts.group(3)))
                    .map(account -> new Claim(account, parts.group(1) != null, parts.group())));
  }
}
