package dev.kickstand.dashboard.page;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.cache.Lazy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.StoredSettings;
import dev.kickstand.http.WebResponse;
import dev.kickstand.oauth.Session;
import dev.kickstand.platform.Platforms;
import dev.kickstand.stack.Services;
import dev.kickstand.web.Flash;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/** One request of a signed-in streamer, about a channel that is theirs. */
public final class PageContext {
  /** A platform that hangs must not take the whole page with it. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final RequestContext caller;
  private final Session session;
  private final ChannelRecord channel;
  private final Section section;
  private final SubmittedForm posted;
  private final StoredSettings settings;
  private final Lazy<GrantStatus> grantStatus;

  PageContext(
      RequestContext caller,
      Session session,
      ChannelRecord channel,
      Section section,
      SubmittedForm posted) {
    this.caller = caller;
    this.session = session;
    this.channel = channel;
    this.section = section;
    this.posted = posted;
    this.settings = caller.services().settings(channel);
    this.grantStatus = new Lazy<>(() -> GrantStatus.of(channel.id(), caller));
  }

  public RequestContext caller() {
    return caller;
  }

  public Services services() {
    return caller.services();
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
    return caller.query(name);
  }

  public Instant now() {
    return services().stack().clock().instant();
  }

  /** For reads that a page can do without. They give up after a few seconds. */
  public Platforms briefly() {
    Deadline soon = services().deadline().within(Deadline.after(PATIENCE));
    return new Services(services().stack(), soon, services().log(), caller.request().origin())
        .platforms();
  }

  /** Renders a template, which takes the frame and the model as {@code frame} and {@code page}. */
  public WebResponse show(int status, String template, Object model) {
    return show(status, template, model, "");
  }

  /** The same for a page with pictures from these hosts. */
  public WebResponse show(int status, String template, Object model, String imageHosts) {
    return Flash.show(
        caller.request(),
        notice -> {
          PageLayout frame =
              new PageLayout(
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

  /** Sends the browser to one of the channel's pages. */
  public WebResponse goTo(String page) {
    return WebResponse.seeOther(PageLayout.address(id(), page));
  }

  /** The same after a change, with a sentence that says what was done. */
  public WebResponse done(String page, String notice) {
    return Flash.add(notice, caller.request(), goTo(page));
  }
}
