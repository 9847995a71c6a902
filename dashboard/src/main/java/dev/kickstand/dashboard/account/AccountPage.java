package dev.kickstand.dashboard.account;

import dev.kickstand.Platform;
import dev.kickstand.bot.text.Words;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.Input;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.PageLayout;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.SpeakerNote;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.WebResponse;
import dev.kickstand.oauth.AuthorizeEndpoint;
import dev.kickstand.oauth.Session;
import dev.kickstand.oauth.Sessions;
import dev.kickstand.outbox.SpeakerPreference;
import dev.kickstand.platform.Platforms;
import dev.kickstand.web.Flash;
import dev.kickstand.web.WebRequest;
import java.net.URI;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The sign-in, the link to another platform, who the bot posts as, and the way out.
 *
 * @param linkable where to go to link each platform that could be
 * @param author who the bot posts as now
 */
public record AccountPage(
    Map<Platform, URI> linkable,
    SpeakerPreference speaker,
    String author,
    @Nullable SpeakerNote note,
    Input confirmation) {
  private static final String PATH = "account";

  public static void addTo(Routes routes) {
    routes.get(PATH, context -> show(context, 200, "", ""));
    routes.post(PATH + "/speaker", AccountPage::chooseSpeaker);
    routes.post(PATH + "/unlink", AccountPage::unlink);
    routes.post(PATH + "/sign-out", AccountPage::signOut);
    routes.post(PATH + "/disconnect", DisconnectAction::disconnect);
  }

  static WebResponse show(PageContext context, int status, String typed, String error) {
    Session session = context.session();
    Map<Platform, URI> linkable = new EnumMap<>(Platform.class);
    context.caller().platformsOn().stream()
        .filter(
            platform ->
                session.channels().stream().noneMatch(each -> each.id().platform() == platform))
        .forEach(
            platform ->
                linkable.put(
                    platform,
                    AuthorizeEndpoint.linkAddress(
                        context.caller().publicUrl(), platform, session)));
    Field confirm =
        Field.of(
            FieldType.TEXT,
            DisconnectAction.FIELD,
            "Type " + DisconnectAction.WORD + " to confirm");
    return context.show(
        status,
        "account.jte",
        new AccountPage(
            linkable,
            context.settings().get(SpeakerPreference.SETTING),
            author(context, context.channel()),
            SpeakerNote.of(context).orElse(null),
            Input.of(confirm, typed, error)));
  }

  private static String author(PageContext context, ChannelRecord channel) {
    Platforms platforms = context.services().platforms();
    Optional<String> id = context.services().speaker(channel).chat().authorId(context.id());
    if (id.equals(Optional.of(context.id().userId()))) {
      return "you, " + TextFormat.name(context.channel());
    }
    return id.flatMap(known -> platforms.access().botAccount(context.platform()))
        .map(bot -> "the bot account, " + Words.nameOf(bot.user()))
        .orElse("the app's own bot");
  }

  private static WebResponse chooseSpeaker(PageContext context) {
    String choice = context.posted().text("speaker");
    SpeakerPreference chosen =
        new SpeakerPreference(choice.equals("streamer"), choice.equals("bot-only"));
    context.settings().update(SpeakerPreference.SETTING, old -> chosen);
    ChannelRecord changed =
        context.services().channels().find(context.id()).orElse(context.channel());
    return context.done(PATH, "The bot now posts as " + author(context, changed) + ".");
  }

  private static WebResponse unlink(PageContext context) {
    context.caller().sessions().unlink(context.session());
    WebResponse own = WebResponse.seeOther(PageLayout.address(context.session().own().id(), PATH));
    return Flash.add(
        "Unlinked. Both channels stay connected, and each signs in by itself.",
        context.caller().request(),
        own);
  }

  private static WebResponse signOut(PageContext context) {
    Sessions sessions = context.caller().sessions();
    WebRequest request = context.caller().request();
    if (context.posted().text("_do").equals("everywhere")) {
      sessions.endEverywhere(context.session());
    }
    return Flash.add(
        "You are signed out. The bot carries on.",
        request,
        WebResponse.seeOther("/").cookie(sessions.end(request)));
  }
}
