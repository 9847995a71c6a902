package dev.kickstand.dashboard.page;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.cache.Lazy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.StoredSettings;
import dev.kickstand.http.WebResponse;
import dev.kickstand.oauth.Session;
import dev.kickstand.web.Flash;
import dev.kickstand.web.WebRequest;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.function.Function;

/** One request of a signed-in streamer, about a channel that is theirs. */
public record PageContext(
    WebRequest request,
    Session session,
    ChannelRecord channel,
    Section section,
    SubmittedForm posted,
    StoredSettings settings,
    Lazy<GrantStatus> grant,
    Menu menu,
    Clock clock) {

  /** Makes a request's context, once its session has been checked. */
  public record Factory(
      Function<ChannelRecord, StoredSettings> settings,
      GrantStatus.Reader grants,
      Menu menu,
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
          clock);
    }
  }

  public ChannelId id() {
    return channel.id();
  }

  public Platform platform() {
    return channel.id().platform();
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
              new PageLayout(
                  menu,
                  section,
                  channel,
                  session.channels(),
                  grantStatus(),
                  session.formToken(),
                  notice,
                  now());
          return Html.page(status, template, Map.of("frame", frame, "page", model), imageHosts);
        });
  }

  /** Sends the browser to one of the channel's pages, or back if the stack lacks that page. */
  public WebResponse goTo(String page) {
    return WebResponse.seeOther(
        PageLayout.address(id(), menu.sectionOf(page).isPresent() ? page : section.slug()));
  }

  /** The same after a change, with a sentence that says what was done. */
  public WebResponse done(String page, String notice) {
    return Flash.add(notice, request, goTo(page));
  }
}
