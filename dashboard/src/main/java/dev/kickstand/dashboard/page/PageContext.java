package dev.kickstand.dashboard.page;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.cache.Lazy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.History;
import dev.kickstand.channel.StoredSettings;
import dev.kickstand.http.WebResponse;
import dev.kickstand.oauth.Session;
import dev.kickstand.web.Flash;
import dev.kickstand.web.WebRequest;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.function.Function;

/** One request of a signed-in person, about a channel that they own or moderate. */
public record PageContext(
    WebRequest request,
    Session session,
    ChannelRecord channel,
    Section section,
    SubmittedForm posted,
    StoredSettings settings,
    Lazy<GrantStatus> grant,
    Menu menu,
    ChangeLog changes,
    Clock clock) {

  /** Makes a request's context, once its session has been checked. */
  public record Factory(
      Function<ChannelRecord, StoredSettings> settings,
      GrantStatus.Reader grants,
      Menu menu,
      ChangeLog changes,
      Clock clock) {
    public PageContext create(
        WebRequest request,
        Session session,
        ChannelRecord channel,
        Section section,
        SubmittedForm posted) {
      return new PageContext(
          request,
          session,
          channel,
          section,
          posted,
          settings.apply(channel),
          new Lazy<>(() -> grants.of(channel.id())),
          menu,
          changes,
          clock);
    }
  }

  public ChannelId id() {
    return channel.id();
  }

  public Platform platform() {
    return channel.id().platform();
  }

  /** Whether this person may open the page or take the action at this path. */
  public boolean mayOpen(String path) {
    return session.owns(id()) || ModeratorAccess.allows(path);
  }

  public GrantStatus grantStatus() {
    return grant.get();
  }

  public String query(String name) {
    return request.queryText(name);
  }

  public Instant now() {
    return clock.instant();
  }

  /** Renders a template, which takes the frame and the model as {@code frame} and {@code page}. */
  public WebResponse show(int status, String template, Object model) {
    return show(status, template, model, "");
  }

  /** The same for a page with pictures from these hosts. */
  public WebResponse show(int status, String template, Object model, String imageHosts) {
    return Flash.show(
        request,
        notice -> {
          PageLayout frame =
              new PageLayout(menu, section, channel, session, grantStatus(), notice, now());
          return Html.page(status, template, Map.of("frame", frame, "page", model), imageHosts);
        });
  }

  /** Sends the browser to one of the channel's pages, or back if the stack lacks that page. */
  public WebResponse goTo(String page) {
    return WebResponse.seeOther(
        PageLayout.address(id(), menu.sectionOf(page).isPresent() ? page : section.slug()));
  }

  /** The same with a sentence for the person, where nothing was changed. */
  public WebResponse tell(String page, String notice) {
    return Flash.add(notice, request, goTo(page));
  }

  /** The same after a change. Activity shows the sentence too, with who made the change. */
  public WebResponse done(String page, String notice) {
    return done(page, notice, notice);
  }

  /** The same, with more detail for Activity. */
  public WebResponse done(String page, String notice, String change) {
    logChange(change);
    return tell(page, notice);
  }

  /** Has Activity say that this person made this change. Opening a page is never one. */
  public void logChange(String change) {
    if (request.route().startsWith("POST ")) {
      logChange(
          new History.Note(ChangeLog.CHANGED, Map.of("section", section.title(), "what", change)));
    }
  }

  public void logChange(History.Note note) {
    changes.add(id(), session.user(), section, note);
  }
}
