package dev.kickstand.dashboard.moderators;

import dev.kickstand.bot.text.Words;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.channel.Moderators;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.Input;
import dev.kickstand.dashboard.page.AccountLookup;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.dashboard.page.SignInLinks;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.event.User;
import dev.kickstand.http.WebResponse;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The accounts that the streamer lets into the dashboard. */
public record ModeratorsPage(
    Moderators moderators, AccountLookup accounts, AccessPolicy accessPolicy, SignInLinks links) {
  private static final String PATH = Section.MODERATORS.slug();
  private static final Field NAME =
      Field.of(FieldType.TEXT, "name", "Add a moderator")
          .hint(
              "Their name in chat. This does not make them a moderator in chat, and being one there does not let them in here.");

  /**
   * What the template shows.
   *
   * @param signIn the address to hand to them
   */
  public record View(List<User> people, Input added, URI signIn) {}

  public void addTo(Routes routes) {
    routes.get(PATH, context -> show(context, 200, "", ""));
    routes.post(
        PATH,
        context -> context.posted().text("_remove").isEmpty() ? add(context) : remove(context));
  }

  private WebResponse show(PageContext context, int status, String typed, String error) {
    List<User> byName =
        moderators.of(context.id()).stream()
            .sorted(Comparator.comparing(Words::nameOf, String.CASE_INSENSITIVE_ORDER))
            .toList();
    return context.show(
        status,
        "moderators.jte",
        new View(byName, Input.of(NAME, typed, error), links.moderatorSignIn(context.platform())));
  }

  private WebResponse add(PageContext context) {
    String name = context.posted().text(NAME.path()).strip();
    Function<String, WebResponse> refuse = error -> show(context, 422, name, error);
    return accounts.find(context, name, user -> add(context, user, refuse), refuse);
  }

  private WebResponse add(PageContext context, User user, Function<String, WebResponse> refuse) {
    String name = Words.nameOf(user);
    if (user.id().equals(context.id().userId())) {
      return refuse.apply("That is this channel's own account.");
    }
    if (accessPolicy.denies(context.platform(), user)) {
      return refuse.apply("The operator does not let " + name + " sign in.");
    }
    return switch (moderators.add(context.id(), user)) {
      case ADDED -> context.done(PATH, name + " can now sign in as a moderator.");
      case CHANNEL_IS_FULL ->
          refuse.apply(
              "A channel can have "
                  + TextFormat.count(Moderators.MAX_IN_CHANNEL, "moderator")
                  + ".");
      case TOO_MANY_CHANNELS ->
          refuse.apply(
              name
                  + " moderates "
                  + TextFormat.count(Moderators.MAX_CHANNELS, "channel")
                  + " here, which is the most.");
    };
  }

  private WebResponse remove(PageContext context) {
    String userId = context.posted().text("_remove");
    Optional<User> named =
        moderators.of(context.id()).stream().filter(each -> each.id().equals(userId)).findFirst();
    if (named.isEmpty()) {
      return context.tell(PATH, "That account was removed already.");
    }
    moderators.remove(context.id(), userId);
    return context.done(PATH, Words.nameOf(named.get()) + " no longer has access.");
  }
}
