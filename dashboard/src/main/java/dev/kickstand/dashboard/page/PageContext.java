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
public final class PageContext {
  private final WebRequest request;
  private final Session session;
  private final ChannelRecord channel;
  private final Menu menu;
  private final Section section;
  private final SubmittedForm posted;
  private final StoredSettings settings;
  private final Lazy<GrantStatus> grantStatus;
  private final Clock clock;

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
      return new PageContext(this, request, session, channel, section, posted);
    }
  }

  private PageContext(
      Factory factory,
      WebRequest request,
      Session session,
      ChannelRecord channel,
      Section section,
      SubmittedForm posted) {
    this.request = request;
    this.session = session;
    this.channel = channel;
    this.menu = factory.menu();
    this.section = section;
    this.posted = posted;
    this.settings = factory.settings().apply(channel);
    this.grantStatus = new Lazy<>(() -> factory.grants().of(channel.id()));
    this.clock = factory.clock();
  }

  public WebRequest request() {
    return request;
  }

  public Session session() {
    return session;
  }

  public ChannelRecord channel() {
    return channel;
  }

  public ChannelId id() {
    return channel.id();
  }

  public Platform platform() {
    return channel.id().platform();
  }

  public StoredSettings settings() {
    return settings;
  }

  public GrantStatus grantStatus() {
    return grantStatus.get();
  }

  public SubmittedForm posted() {
    return posted;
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
