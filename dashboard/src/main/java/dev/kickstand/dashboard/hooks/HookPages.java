package dev.kickstand.dashboard.hooks;

import static java.util.stream.Collectors.joining;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.Input;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.PageException;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.SubmittedForm;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.Hook;
import dev.kickstand.hook.HookAttempt;
import dev.kickstand.hook.HookEditor;
import dev.kickstand.hook.HookList;
import dev.kickstand.hook.HookStore;
import dev.kickstand.hook.NewHook;
import dev.kickstand.http.WebResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A channel's hooks, with their recent attempts. */
public record HookPages(Function<ChannelRecord, HookEditor> editors, HookStore store) {
  private static final String PATH = "hooks";
  private static final int ATTEMPTS = 8;

  /**
   * What the list shows.
   *
   * @param secret of the hook that was just added, or empty
   */
  public record View(List<Entry> hooks, String secret) {}

  /** A hook in the list. */
  public record Entry(HookList.Entry stored, HookStore.Counts counts, List<HookAttempt> attempts) {
    public boolean isDiscord() {
      return stored.hook().format() == Hook.Format.DISCORD;
    }

    public boolean isFailing() {
      return !attempts.isEmpty() && attempts.get(0).outcome() != HookAttempt.Outcome.DELIVERED;
    }

    public String events() {
      return stored.hook().events().stream()
          .map(name -> label(name, isDiscord()))
          .collect(joining(", "));
    }
  }

  /** What the form for a new one shows. */
  public record Draft(
      boolean isDiscord,
      Input url,
      Input role,
      List<String> events,
      Set<String> chosen,
      String eventsError) {}

  public void addTo(Routes routes) {
    routes.get(PATH, this::list);
    routes.post(PATH, this::act);
    for (Hook.Format format : Hook.Format.values()) {
      String path = PATH + "/" + format.name().toLowerCase(Locale.ROOT);
      List<String> usual =
          format == Hook.Format.DISCORD
              ? List.of("StreamStarted")
              : NewHook.eventsOf(format).stream()
                  .filter(name -> !name.equals("ChatMessage"))
                  .toList();
      routes.get(path, context -> form(context, new NewHook("", format, usual, ""), Map.of()));
      routes.post(path, context -> add(context, format));
    }
  }

  public static String label(String event, boolean isDiscord) {
    return !isDiscord ? event : event.equals(Hook.MODERATION) ? "Moderation log" : "Going live";
  }

  private WebResponse list(PageContext context) {
    ChannelId id = context.id();
    List<Entry> hooks =
        editors.apply(context.channel()).all().stream().map(each -> entry(id, each)).toList();
    return context.show(200, "hooks.jte", new View(hooks, ""));
  }

  private Entry entry(ChannelId id, HookList.Entry stored) {
    return new Entry(
        stored,
        store.counts(id, stored.hook().id()),
        store.attempts(id, stored.hook().id(), ATTEMPTS));
  }

  private WebResponse add(PageContext context, Hook.Format format) {
    SubmittedForm posted = context.posted();
    NewHook typed =
        new NewHook(
            posted.text("url").strip(),
            format,
            NewHook.eventsOf(format).stream().filter(name -> !posted.text(name).isEmpty()).toList(),
            posted.text("role").strip());
    if (typed.events().isEmpty()) {
      return form(context, typed, Map.of("events", "needs at least one"));
    }
    HookEditor.Result result = editors.apply(context.channel()).add(typed);
    if (result instanceof HookEditor.Refused refused) {
      return form(context, typed, refused.problems());
    }
    HookEditor.Added added = (HookEditor.Added) result;
    context.logChange("Added a hook at " + added.entry().shown() + ".");
    // A redirect would have to carry the secret.
    return added.secret().isEmpty()
        ? context.tell(PATH, "Added. Send a test to see it in Discord.")
        : context.show(
            200,
            "hooks.jte",
            new View(List.of(entry(context.id(), added.entry())), added.secret()));
  }

  private static WebResponse form(
      PageContext context, NewHook typed, Map<String, String> problems) {
    boolean isDiscord = typed.format() == Hook.Format.DISCORD;
    UnaryOperator<String> error =
        field ->
            problems.containsKey(field) ? TextFormat.sentence("This " + problems.get(field)) : "";
    Field url =
        Field.of(FieldType.TEXT, "url", "Webhook URL")
            .hint(
                (isDiscord
                        ? "In Discord: Edit Channel, Integrations, Webhooks, Copy Webhook URL. "
                        : "")
                    + "It is stored encrypted, and not shown again.");
    Field role =
        Field.of(FieldType.TEXT, "role", "Role to ping when you go live")
            .hint(
                "Optional. With Discord's developer mode on, right-click the role and copy its id.");
    return context.show(
        problems.isEmpty() ? 200 : 422,
        "hookForm.jte",
        new Draft(
            isDiscord,
            Input.of(url, typed.url(), error.apply("url")),
            Input.of(role, typed.role(), error.apply("role")),
            NewHook.eventsOf(typed.format()),
            Set.copyOf(typed.events()),
            error.apply("events")));
  }

  private WebResponse act(PageContext context) {
    HookEditor editor = editors.apply(context.channel());
    Hook hook =
        editor.all().stream()
            .map(HookList.Entry::hook)
            .filter(each -> each.id().equals(context.query("id")))
            .findFirst()
            .orElseThrow(PageException::notFound);
    String again = context.posted().text("_again");
    if (!again.isEmpty()) {
      return context.tell(
          PATH,
          again.length() < 100 && editor.sendAgain(hook, again)
              ? "It is on its way again. Reload to see the answer."
              : "That attempt is no longer kept.");
    }
    if (context.posted().text("_do").equals("delete")) {
      editor.remove(hook);
      return context.done(PATH, "Deleted the hook.");
    }
    editor.test(hook);
    return context.tell(PATH, "A test is on its way. Reload to see the answer.");
  }
}
