package dev.kickstand.dashboard.account;

import dev.kickstand.Platform;
import dev.kickstand.bot.text.Words;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.Input;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.PageLayout;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.SignInLinks;
import dev.kickstand.dashboard.page.SpeakerNote;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.WebResponse;
import dev.kickstand.oauth.Session;
import dev.kickstand.oauth.Sessions;
import dev.kickstand.outbox.SpeakerChoice;
import dev.kickstand.outbox.SpeakerPreference;
import dev.kickstand.platform.Platforms;
import dev.kickstand.web.Flash;
import dev.kickstand.web.WebRequest;
import java.net.URI;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The sign-in, the link to another platform, who the bot posts as, and the way out. */
public record AccountPage(
    Sessions sessions,
    SignInLinks links,
    Channels channels,
    Function<ChannelRecord, SpeakerChoice> speakers,
    Platforms platforms) {
  static final String PATH = "account";

  /**
   * What the template shows.
   *
   * @param linkable where to go to link each platform that could be
   * @param author who the bot posts as now
   */
  public record View(
      Map<Platform, URI> linkable,
      SpeakerPreference speaker,
      String author,
      @Nullable SpeakerNote note,
      Input confirmation) {}

  public void addTo(Routes routes) {
    routes.get(PATH, context -> show(context, 200, "", ""));
    routes.post(PATH + "/speaker", this::chooseSpeaker);
    routes.post(PATH + "/unlink", this::unlink);
    routes.post(PATH + "/sign-out", this::signOut);
  }

  WebResponse show(PageContext context, int status, String typed, String error) {
    Session session = context.session();
    Map<Platform, URI> linkable = new EnumMap<>(Platform.class);
    links.platformsOn().stream()
        .filter(
            platform ->
                session.channels().stream().noneMatch(each -> each.id().platform() == platform))
        .forEach(platform -> linkable.put(platform, links.link(platform, session)));
    Field confirm =
        Field.of(
            FieldType.TEXT,
            DisconnectAction.FIELD,
            "Type " + DisconnectAction.WORD + " to confirm");
    return context.show(
        status,
        "account.jte",
        new View(
            linkable,
            context.settings().get(SpeakerPreference.SETTING),
            author(context, context.channel()),
            SpeakerNote.of(speakers.apply(context.channel()), context.platform()).orElse(null),
            Input.of(confirm, typed, error)));
  }

  private String author(PageContext context, ChannelRecord channel) {

    Optional<String> id = speakers.apply(channel).chat().authorId(context.id());
    if (id.equals(Optional.of(context.id().userId()))) {
      return "you, " + TextFormat.name(context.channel());
    }
    return id.flatMap(known -> platforms.identity().botAccount(context.platform()))
        .map(bot -> "the bot account, " + Words.nameOf(bot.user()))
        .orElse("the app's own bot");
  }

  private WebResponse chooseSpeaker(PageContext context) {
    String choice = context.posted().text("speaker");
    SpeakerPreference chosen =
        new SpeakerPreference(choice.equals("streamer"), choice.equals("bot-only"));
    context.settings().update(SpeakerPreference.SETTING, old -> chosen);
    ChannelRecord changed = channels.find(context.id()).orElse(context.channel());
    return context.done(PATH, "The bot now posts as " + author(context, changed) + ".");
  }

  private WebResponse unlink(PageContext context) {
    sessions.unlink(context.session());
    context.settings().stopSharing();
    context.logChange("Unlinked the channels.");
    WebResponse own = WebResponse.seeOther(PageLayout.address(context.session().account(), PATH));
    return Flash.add(
        "Unlinked. Both channels stay connected, and each signs in by itself.",
        context.request(),
        own);
  }

  private WebResponse signOut(PageContext context) {

    WebRequest request = context.request();
    if (context.posted().text("_do").equals("everywhere")) {
      sessions.endEverywhere(context.session());
    }
    return Flash.add(
        "You are signed out. The bot carries on.",
        request,
        WebResponse.seeOther("/").cookie(sessions.end(request)));
  }
}
