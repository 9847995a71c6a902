package dev.kickstand.dashboard.lists;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.access.Regulars;
import dev.kickstand.bot.access.Regulars.Regular;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.Input;
import dev.kickstand.dashboard.form.Kind;
import dev.kickstand.dashboard.form.Rejected;
import dev.kickstand.dashboard.page.Desk;
import dev.kickstand.dashboard.page.Prose;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Slice;
import dev.kickstand.event.User;
import dev.kickstand.http.WebResponse;
import dev.kickstand.log.Log;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The viewers whom a channel trusts. */
public record RegularsPage(Slice<Regular> people, Input added) {
  private static final String PATH = "regulars";
  private static final int PAGE = 200;
  private static final Field NAME =
      Field.of(Kind.TEXT, "name", "Add a regular")
          .hint("Their name in chat. They stay one if they change it.");

  public static void addTo(Routes routes) {
    routes.get(PATH, desk -> show(desk, 200, "", ""));
    routes.post(PATH, desk -> desk.posted().text("_remove").isEmpty() ? add(desk) : remove(desk));
  }

  private static WebResponse show(Desk desk, int status, String typed, String error) {
    List<Regular> byName =
        desk.settings().get(Regulars.SETTING).people().stream()
            .sorted(Comparator.comparing(Regular::name, String.CASE_INSENSITIVE_ORDER))
            .toList();
    return desk.show(
        status,
        "regulars.jte",
        new RegularsPage(
            Slice.of(byName, PAGE, desk.caller(), Regular::name), Input.of(NAME, typed, error)));
  }

  private static WebResponse add(Desk desk) {
    String name = desk.posted().text(NAME.path()).strip();
    String site = desk.platform().title();
    try {
      Optional<User> found =
          name.isEmpty()
              ? Optional.empty()
              : desk.briefly().controls(desk.platform(), desk.channel().owner()).findUser(name);
      if (found.isEmpty()) {
        return show(desk, 422, name, site + " has nobody of that name.");
      }
      Regular regular = Regular.of(desk.platform(), found.get());
      desk.settings()
          .update(
              Regulars.SETTING,
              old -> {
                Regulars more = old.with(regular);
                Rejected.ifAny(more.problems());
                return more;
              });
      return desk.done(PATH, regular.name() + " is now a regular.");
    } catch (Rejected full) {
      return show(
          desk, 422, name, "A channel can have " + Prose.count(Regulars.MAX, "regular") + ".");
    } catch (ApiException e) {
      return show(desk, 422, name, site + " could not be asked: " + Log.describe(e));
    }
  }

  private static WebResponse remove(Desk desk) {
    String account = desk.posted().text("_remove");
    Optional<Regular> regular =
        desk.settings().get(Regulars.SETTING).people().stream()
            .filter(each -> each.account().toString().equals(account))
            .findFirst();
    regular.ifPresent(
        found -> desk.settings().update(Regulars.SETTING, old -> old.without(found.account())));
    return desk.done(
        Prose.withQuery(PATH, Slice.placeOf(desk.caller())),
        regular.map(Regular::name).orElse("That viewer") + " is no longer a regular.");
  }
}
