package dev.kickstand.dashboard.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.dashboard.editor.ItemPage;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.Form;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.PageException;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.relay.Relay;
import dev.kickstand.relay.RelayChange;
import dev.kickstand.relay.RelayOptions;
import dev.kickstand.relay.RelayOptions.BannedWords;
import dev.kickstand.relay.RelayStatus;
import dev.kickstand.relay.Relays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Adds, edits and ends one relay. The signed-in person agrees for their own channels only. */
record RelayForm(Relays relays, SourceChoices sources, PageContext context) {
  private static final String SITE = "site";
  private static final Field FROM =
      Field.of(FieldType.TEXT, "from", "Its name or link")
          .hint("Leave it empty if the channel is named above.");
  private static final FormDefinition OPTIONS =
      FormDefinition.of(
              Field.of(FieldType.TEXT, "prefix", "Before each message")
                  .hint("Optional. Otherwise it is the source's platform, such as [KICK]."))
          .and(
              "What is left out",
              Field.choice(
                  "bannedWords",
                  "A message with a banned word",
                  List.of(BannedWords.values()),
                  way -> way == BannedWords.CENSOR ? "Is censored" : "Is dropped"),
              Field.of(FieldType.TEXT, "mask", "Censor with"),
              Field.of(FieldType.SWITCH, "targetFilters", "Apply this channel's other filters")
                  .hint(
                      "A message that a viewer could not write here, such as one with a link, is left out."),
              Field.of(FieldType.LINES, "bots", "Accounts that are not relayed")
                  .hint("One on each line, or with commas between them."));

  WebResponse open() {
    if (isNew()) {
      return show(
          200,
          Optional.empty(),
          Form.of(forNewRelay(), OPTIONS.show(RelayOptions.DEFAULTS)),
          "",
          "");
    }
    RelayStatus stored =
        find().filter(found -> agreed(found.relay().to())).orElseThrow(PageException::notFound);
    return show(
        200,
        Optional.of(stored),
        Form.of(OPTIONS, OPTIONS.show(stored.relay().options())),
        stored.revision(),
        "");
  }

  WebResponse submit() {
    Optional<RelayStatus> stored = find();
    if (context.posted().text("_do").equals("delete")) {
      stored
          .map(RelayStatus::relay)
          .ifPresent(relay -> relays.remove(relay.from(), relay.to(), this::agreed));
      return context.done(RelayPages.PATH, "The relay has ended.");
    }
    if (context.posted().text("_do").equals("approve")) {
      Relay relay = stored.orElseThrow(PageException::notFound).relay();
      boolean made =
          relays.approve(relay.from(), relay.to(), this::agreed) instanceof RelayChange.Made;
      return context.done(
          RelayPages.PATH,
          made ? "The relay is allowed." : "Only " + relay.fromName() + " can allow it.");
    }
    if (!isNew() && stored.isEmpty()) {
      FormDefinition definition = forNewRelay();
      Map<String, String> typed = definition.typedIn(context.posted());
      typed.put(FROM.path(), context.query("source"));
      return show(
          409,
          stored,
          Form.of(definition, typed),
          "",
          "It was ended meanwhile. Save to add it again, into this channel.");
    }
    return save(stored);
  }

  private WebResponse save(Optional<RelayStatus> stored) {
    FormDefinition definition = isNew() ? forNewRelay() : OPTIONS;
    Map<String, String> typed = definition.typedIn(context.posted());
    typed.computeIfPresent("bots", (field, names) -> names.replaceAll("[,;]\\h*", "\n"));
    String seen = context.posted().text("_seen");
    FormDefinition.Reading<RelayOptions> options = OPTIONS.read(typed, RelayOptions.DEFAULTS);
    RelayChange change =
        options.problems().isEmpty()
            ? stored
                .map(RelayStatus::relay)
                .map(
                    relay ->
                        relays.edit(relay.from(), relay.to(), seen, options.item(), this::agreed))
                .orElseGet(() -> add(options.item()))
            : new RelayChange.Refused(options.problems());
    if (change instanceof RelayChange.Made made) {
      return context.done(RelayPages.PATH, "Saved the relay from " + made.relay().fromName() + ".");
    }
    Map<String, String> problems = ((RelayChange.Refused) change).problems();
    Optional<RelayStatus> theirs = problems.containsKey("revision") ? find() : Optional.empty();
    return theirs
        .map(
            now ->
                show(
                    409,
                    theirs,
                    new Form(definition, typed, Map.of(), definition.show(now.relay().options())),
                    now.revision(),
                    ItemPage.CHANGED))
        .orElseGet(
            () ->
                show(
                    422,
                    stored,
                    new Form(definition, typed, asSentences(problems), Map.of()),
                    seen,
                    ""));
  }

  private RelayChange add(RelayOptions options) {
    try {
      String source =
          TypedSource.of(context.posted().text(SITE), context.posted().text(FROM.path()));
      return relays.add(source, context.id().toString(), options, this::agreed);
    } catch (InvalidInputException incomplete) {
      return new RelayChange.Refused(incomplete.problems());
    }
  }

  private FormDefinition forNewRelay() {
    Map<String, String> choices = sources.of(context);
    return OPTIONS
        .after(FROM)
        .after(
            Field.choice(
                    SITE,
                    "Bring in the chat of",
                    List.copyOf(choices.keySet()),
                    key -> choices.getOrDefault(key, key))
                .hint(sources.hint(context)));
  }

  /** About an end, some messages are whole sentences and some lack their subject. */
  private static Map<String, String> asSentences(Map<String, String> problems) {
    Map<String, String> asSentences = new LinkedHashMap<>(problems);
    asSentences.computeIfPresent(
        "from",
        (field, problem) ->
            problem.matches("(must|is) .*")
                ? problem
                : "That cannot be relayed: "
                    + problem
                    + (problem.matches(".*(not agreed|neither connected).*")
                        ? ". If it is your channel, link it under Account."
                        : ""));
    asSentences.computeIfPresent(
        "to",
        (field, problem) ->
            (problem.startsWith("can ") ? "A channel " : "The target cannot be used: ") + problem);
    return asSentences;
  }

  private WebResponse show(
      int status, Optional<RelayStatus> stored, Form form, String seen, String warning) {
    Optional<Relay> relay = stored.map(RelayStatus::relay);
    String title = relay.map(it -> it.fromName() + " to " + it.toName()).orElse("New relay");
    String action =
        TextFormat.withQuery(
            RelayPages.PATH + "/edit", relay.map(RelayPages::idOf).orElse(Params.NONE));
    return context.show(
        status,
        "item.jte",
        new ItemPage.View(
            title, "", form, action, RelayPages.PATH, seen, relay.isPresent(), warning, List.of()));
  }

  /** Only among the channel's own, so that no other relay can be named. */
  private Optional<RelayStatus> find() {
    return isNew()
        ? Optional.empty()
        : relays.of(context.id()).stream()
            .filter(
                each ->
                    each.relay().from().toString().equals(context.query("source"))
                        && each.relay().to().toString().equals(context.query("target")))
            .findFirst();
  }

  private boolean isNew() {
    return context.query("source").isEmpty();
  }

  private boolean agreed(ChannelId channel) {
    return RelayPages.ownedBy(context).test(channel);
  }
}
