package dev.kickstand.dashboard.activity;

import dev.kickstand.bot.text.Words;
import dev.kickstand.channel.History;
import dev.kickstand.crypto.Ids;
import dev.kickstand.dashboard.page.ChangeLog;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.effect.Effect;
import dev.kickstand.effect.EffectQueue;
import dev.kickstand.event.User;
import dev.kickstand.http.WebResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Lifts the ban or the timeout that a row tells of. */
public record UnbanAction(History history, EffectQueue effects) {
  private static final String PATH = "activity/unban";
  private static final String UNBAN = "unban";
  private static final Set<String> PENALTIES = Set.of("ban", "timeout");

  public void addTo(Routes routes) {
    routes.post(PATH, this::unban);
  }

  static Optional<RowButton> buttonFor(History.Entry entry) {
    return entry.notes().stream()
        .flatMap(
            note -> {
              String name = note.details().getOrDefault("user", "");
              return penalized(entry, note)
                  .map(
                      id ->
                          new RowButton(
                              PATH, "Unban", id, name, "Lift the ban or timeout of " + name + "?"))
                  .stream();
            })
        .findFirst();
  }

  /** The ids of the accounts that it unbans. */
  static List<String> unbannedIn(History.Entry entry) {
    return entry.notes().stream()
        .filter(note -> note.action().equals(UNBAN))
        .flatMap(note -> Stream.ofNullable(note.details().get("userId")))
        .toList();
  }

  /** A filter punishes the sender, and a moderator's command names someone. */
  private static Optional<String> penalized(History.Entry entry, History.Note note) {
    if (note.action().equals("moderated")
        && PENALTIES.contains(note.details().getOrDefault("action", ""))) {
      return Optional.ofNullable(entry.account()).map(User::id);
    }
    return Optional.ofNullable(note.details().get("userId"))
        .filter(id -> PENALTIES.contains(note.action()));
  }

  private WebResponse unban(PageContext context) {
    String back = ActivityPlace.returnTo(context);
    Optional<RowButton> pressed = PressedButton.in(context, history, UnbanAction::buttonFor);
    if (pressed.isEmpty()) {
      return context.tell(back, "Nobody was unbanned, since that entry is no longer kept.");
    }
    if (!context.grantStatus().works()) {
      return context.tell(back, "Nobody was unbanned, since the bot has lost its connection.");
    }
    RowButton button = pressed.get();
    String by = Words.nameOf(context.session().user());
    String id = Ids.shortRandom();
    // Queued, so that it cannot overtake a ban that is still being retried.
    effects.add(
        context.id(),
        List.of(
            new Effect(
                id,
                Effect.Kind.UNBAN,
                button.target(),
                null,
                "",
                null,
                new Effect.Cause(id, ChangeLog.TYPE, by, context.section().slug(), null),
                context.now())));
    context.logChange(
        new History.Note(
            UNBAN,
            Map.of(
                "rule",
                ChangeLog.TYPE,
                "user",
                button.name(),
                "userId",
                button.target(),
                "by",
                by)));
    return context.tell(
        back,
        "Unbanning "
            + button.name()
            + ". If "
            + context.platform().title()
            + " refuses, it shows here.");
  }
}
