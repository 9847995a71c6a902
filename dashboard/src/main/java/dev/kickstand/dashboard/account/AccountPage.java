package dev.kickstand.dashboard.account;

import dev.kickstand.Platform;
import dev.kickstand.bot.text.Words;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.Input;
import dev.kickstand.dashboard.form.Kind;
import dev.kickstand.dashboard.page.Desk;
import dev.kickstand.dashboard.page.Frame;
import dev.kickstand.dashboard.page.Prose;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.SpeakerNote;
import dev.kickstand.http.WebResponse;
import dev.kickstand.oauth.Authorize;
import dev.kickstand.oauth.Session;
import dev.kickstand.oauth.Sessions;
import dev.kickstand.outbox.Speaker;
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
    Speaker speaker,
    String author,
    @Nullable SpeakerNote note,
    Input confirmation) {
  private static final String PATH = "account";

  public static void addTo(Routes routes) {
    routes.get(PATH, desk -> show(desk, 200, "", ""));
    routes.post(PATH + "/speaker", AccountPage::chooseSpeaker);
    routes.post(PATH + "/unlink", AccountPage::unlink);
    routes.post(PATH + "/sign-out", AccountPage::signOut);
    routes.post(PATH + "/disconnect", Farewell::disconnect);
  }

  static WebResponse show(Desk desk, int status, String typed, String error) {
    Session session = desk.session();
    Map<Platform, URI> linkable = new EnumMap<>(Platform.class);
    desk.caller().platformsOn().stream()
        .filter(
            platform ->
                session.channels().stream().noneMatch(each -> each.id().platform() == platform))
        .forEach(
            platform ->
                linkable.put(
                    platform, Authorize.linkAddress(desk.caller().publicUrl(), platform, session)));
    Field confirm = Field.of(Kind.TEXT, Farewell.FIELD, "Type " + Farewell.WORD + " to confirm");
    return desk.show(
        status,
        "account.jte",
        new AccountPage(
            linkable,
            desk.settings().get(Speaker.SETTING),
            author(desk, desk.channel()),
            SpeakerNote.of(desk).orElse(null),
            Input.of(confirm, typed, error)));
  }

  private static String author(Desk desk, ChannelRecord channel) {
    Platforms platforms = desk.services().platforms();
    Optional<String> id = desk.services().speaker(channel).chat().authorId(desk.id());
    if (id.equals(Optional.of(desk.id().userId()))) {
      return "you, " + Prose.name(desk.channel());
    }
    return id.flatMap(known -> platforms.access().botAccount(desk.platform()))
        .map(bot -> "the bot account, " + Words.nameOf(bot.user()))
        .orElse("the app's own bot");
  }

  private static WebResponse chooseSpeaker(Desk desk) {
    String choice = desk.posted().text("speaker");
    Speaker chosen = new Speaker(choice.equals("streamer"), choice.equals("bot-only"));
    desk.settings().update(Speaker.SETTING, old -> chosen);
    ChannelRecord changed = desk.services().channels().find(desk.id()).orElse(desk.channel());
    return desk.done(PATH, "The bot now posts as " + author(desk, changed) + ".");
  }

  private static WebResponse unlink(Desk desk) {
    desk.caller().sessions().unlink(desk.session());
    WebResponse own = WebResponse.seeOther(Frame.address(desk.session().own().id(), PATH));
    return Flash.add(
        "Unlinked. Both channels stay connected, and each signs in by itself.",
        desk.caller().request(),
        own);
  }

  private static WebResponse signOut(Desk desk) {
    Sessions sessions = desk.caller().sessions();
    WebRequest request = desk.caller().request();
    if (desk.posted().text("_do").equals("everywhere")) {
      sessions.endEverywhere(desk.session());
    }
    return Flash.add(
        "You are signed out. The bot carries on.",
        request,
        WebResponse.seeOther("/").cookie(sessions.end(request)));
  }
}
