package dev.kickstand.dashboard.lists;

import dev.kickstand.bot.access.Regulars;
import dev.kickstand.bot.access.Regulars.Regular;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.Input;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.dashboard.page.AccountLookup;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.PagedList;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.WebResponse;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The viewers whom a channel trusts. */
public record RegularsPage(AccountLookup accounts) {
  private static final String PATH = "regulars";
  private static final int PAGE = 200;
  private static final Field NAME =
      Field.of(FieldType.TEXT, "name", "Add a regular")
          .hint("Their name in chat. They stay one if they change it.");

  /** What the template shows. */
  public record View(PagedList<Regular> people, Input added) {}

  public void addTo(Routes routes) {
    routes.get(PATH, context -> show(context, 200, "", ""));
    routes.post(
        PATH,
        context -> context.posted().text("_remove").isEmpty() ? add(context) : remove(context));
  }

  private static WebResponse show(PageContext context, int status, String typed, String error) {
    List<Regular> byName =
        context.settings().get(Regulars.SETTING).people().stream()
            .sorted(Comparator.comparing(Regular::name, String.CASE_INSENSITIVE_ORDER))
            .toList();
    return context.show(
        status,
        "regulars.jte",
        new View(
            PagedList.of(byName, PAGE, context.request(), Regular::name),
            Input.of(NAME, typed, error)));
  }

  private WebResponse add(PageContext context) {
    String name = context.posted().text(NAME.path()).strip();
    return accounts.find(
        context,
        name,
        user -> add(context, name, Regular.of(context.platform(), user)),
        error -> show(context, 422, name, error));
  }

  private static WebResponse add(PageContext context, String name, Regular regular) {
    try {
      context
          .settings()
          .update(
              Regulars.SETTING,
              old -> {
                Regulars more = old.with(regular);
                InvalidInputException.ifAny(more.problems());
                return more;
              });
      return context.done(PATH, regular.name() + " is now a regular.");
    } catch (InvalidInputException full) {
      return show(
          context,
          422,
          name,
          "A channel can have " + TextFormat.count(Regulars.MAX, "regular") + ".");
    }
  }

  private static WebResponse remove(PageContext context) {
    String account = context.posted().text("_remove");
    Optional<Regular> regular =
        context.settings().get(Regulars.SETTING).people().stream()
            .filter(each -> each.account().toString().equals(account))
            .findFirst();
    regular.ifPresent(
        found -> context.settings().update(Regulars.SETTING, old -> old.without(found.account())));
    return context.done(
        TextFormat.withQuery(PATH, PagedList.placeOf(context.request())),
        regular.map(Regular::name).orElse("That viewer") + " is no longer a regular.");
  }
}
