package dev.kickstand.local.faults;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.ChannelId;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.User;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Filter;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.Registration;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.runner.HostedFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;

/** Keeps, outside the stack, what was acknowledged and what took effect, and compares the two. */
final class Ledger {
  private static final dev.kickstand.handler.Ledger COINS =
      new dev.kickstand.handler.Ledger("coins", List.of("coins"));
  private static final User BANK = new User("bank", "", "");

  private final Map<ChannelId, NavigableMap<Integer, Entry>> books = new ConcurrentHashMap<>();
  private final Set<String> spilled = ConcurrentHashMap.newKeySet();
  private final Set<String> parked = ConcurrentHashMap.newKeySet();
  private final Set<String> dropped = ConcurrentHashMap.newKeySet();
  private final Set<String> leaks = ConcurrentHashMap.newKeySet();
  private final Set<String> tooOld = ConcurrentHashMap.newKeySet();

  /** One chat line, whose text is its number in its channel. */
  private static final class Entry {
    volatile boolean acknowledged;
    volatile String eventId = "";
    volatile String messageId = "";
    final Set<Integer> counts = ConcurrentHashMap.newKeySet();
  }

  /**
   * Every line raises a counter, every fourth is answered, every fifth is deleted, every seventh is
   * paid for, and every tenth calls the platform. In every other channel the first three are
   * batched.
   */
  App app() {
    App app = new App();
    for (boolean batched : List.of(false, true)) {
      Filter<ChatMessage> here =
          (line, channel) -> batched == (Long.parseLong(channel.id().userId()) % 2 == 0);
      List<Registration<ChatMessage>> handlers =
          List.of(
              app.on(ChatMessage.class, "count-" + batched, here, this::count).evenWhenLate(),
              app.on(
                      ChatMessage.class,
                      "answer-" + batched,
                      (line, channel) -> here.test(line, channel) && answered(number(line)),
                      (line, channel) -> channel.say(line.text()))
                  .needs(Permission.CHAT),
              app.on(
                      ChatMessage.class,
                      "delete-" + batched,
                      (line, channel) -> here.test(line, channel) && deleted(number(line)),
                      (line, channel) -> channel.effects().deleteMessage(line.messageId()))
                  .evenWhenLate()
                  .needs(Permission.DELETE_MESSAGES));
      if (batched) {
        handlers.forEach(handler -> handler.batched((line, channel) -> List.of("count")));
      }
    }
    app.on(
            ChatMessage.class,
            "call",
            (line, channel) -> number(line) % 10 == 0,
            (line, channel) -> channel.controls().stream())
        .evenWhenLate();
    app.on(ChatMessage.class, "pay", (line, channel) -> paid(number(line)), Ledger::pay)
        .evenWhenLate();
    return app;
  }

  /** Two calls, so that a death can fall between them. Each line has an account of its own. */
  private static void pay(ChatMessage line, Channel channel) {
    Balances coins = channel.balances(COINS);
    coins.apply(List.of(new Balances.Add(BANK, "coins", 3)));
    coins.apply(
        List.of(
            new Balances.Add(BANK, "coins", -2),
            new Balances.Add(new User(line.text(), "", ""), "coins", 2)));
  }

  private static List<String> auditCoins(Streamer streamer, Map<Integer, Entry> book) {
    Map<String, Long> coins =
        streamer.stack().stores().balances(streamer.id(), COINS).all().stream()
            .collect(toMap(Balances.Account::userId, each -> each.amount("coins")));
    List<String> broken = new ArrayList<>();
    book.forEach(
        (number, entry) -> {
          long has = coins.getOrDefault(number.toString(), 0L);
          if (paid(number) && has != 2 && (entry.acknowledged || has != 0)) {
            broken.add("paid " + has + " coins and not 2: " + number);
          }
        });
    if (!coins.isEmpty() && coins.getOrDefault(BANK.id(), 0L) != coins.size() - 1) {
      broken.add("coins were made or lost");
    }
    return broken;
  }

  private void count(ChatMessage line, Channel channel) {
    int count = channel.memory().update("count", Integer.class, known -> known.orElse(0) + 1);
    Entry entry = entry(channel.id(), number(line));
    entry.eventId = line.id();
    entry.messageId = line.messageId();
    entry.counts.add(count);
  }

  void leftRunning(String function) {
    leaks.add(function + " " + HostedFunction.LEFT_RUNNING);
  }

  void sent(ChannelId channel, int number, boolean acknowledged) {
    Entry entry = entry(channel, number);
    entry.acknowledged = entry.acknowledged || acknowledged;
  }

  void spilled(String eventId) {
    spilled.add(eventId);
  }

  void logged(JsonNode line) {
    String message = line.path("message").asText();
    Set<String> events =
        message.equals("parked")
            ? parked
            : message.equals("dropped a chat line")
                ? dropped
                : message.contains("chat line is old") ? tooOld : null;
    if (events != null) {
      events.add(line.path("eventId").asText());
    }
  }

  Map<String, Long> figures() {
    Map<String, Long> figures = new LinkedHashMap<>();
    figures.put("events", books.values().stream().mapToLong(Map::size).sum());
    figures.put(
        "acknowledged",
        books.values().stream()
            .flatMap(book -> book.values().stream())
            .filter(entry -> entry.acknowledged)
            .count());
    figures.put("spilled", (long) spilled.size());
    figures.put("parked", (long) parked.size());
    figures.put("too old to answer", (long) tooOld.size());
    figures.put("answers counted as dropped", (long) dropped.size());
    return figures;
  }

  /** Every broken promise in one channel. Call it after the parked events have been replayed. */
  List<String> audit(Streamer streamer) {
    ChannelId id = streamer.id();
    NavigableMap<Integer, Entry> book = books.get(id);
    List<Integer> answers = streamer.stack().posted(id).stream().map(Integer::valueOf).toList();
    Set<Integer> heard = new HashSet<>();
    List<String> broken = new ArrayList<>(leaks);
    broken.addAll(auditCoins(streamer, book));
    Set<String> gone = Set.copyOf(streamer.stack().kick().chat().deletedMessageIds());
    answers.stream()
        .filter(number -> !heard.add(number))
        .forEach(number -> broken.add("answered twice: " + number));
    Set<Integer> counts = new HashSet<>();
    long unanswered = 0;
    for (Map.Entry<Integer, Entry> each : book.entrySet()) {
      Entry entry = each.getValue();
      if (entry.counts.size() > 1 || entry.counts.stream().anyMatch(count -> !counts.add(count))) {
        broken.add("counted twice or over another: " + each.getKey());
      }
      if (entry.acknowledged && deleted(each.getKey()) != gone.contains(entry.messageId)) {
        broken.add("wrongly deleted or left: " + each.getKey());
      }
      if (entry.acknowledged && entry.counts.isEmpty()) {
        broken.add("lost: " + each.getKey());
      } else if (entry.acknowledged
          && answered(each.getKey())
          && !heard.contains(each.getKey())
          && !tooOld.contains(entry.eventId)) {
        unanswered++;
        if (!dropped.contains(entry.eventId)) {
          broken.add("neither answered nor reported as dropped: " + each.getKey());
        }
      }
    }
    if (!counts.isEmpty() && Collections.max(counts) != counts.size()) {
      broken.add("the counter ran ahead of its events");
    }
    if (streamer.stack().stores().statistics().of(id).droppedLines() < unanswered) {
      broken.add("fewer drops were counted than answers are missing");
    }
    Predicate<Entry> inLine =
        entry ->
            entry.acknowledged
                && !spilled.contains(entry.eventId)
                && !parked.contains(entry.eventId);
    if (!ascends(
        book.values().stream().filter(inLine).flatMap(entry -> entry.counts.stream()).toList())) {
      broken.add("events ran out of order");
    }
    if (!ascends(answers.stream().filter(number -> inLine.test(book.get(number))).toList())) {
      broken.add("answers were posted out of order");
    }
    return broken.stream().map(problem -> id + " " + problem).toList();
  }

  private static boolean ascends(List<Integer> numbers) {
    return numbers.equals(numbers.stream().sorted().toList());
  }

  private static boolean answered(int number) {
    return number % 4 == 0;
  }

  private static boolean paid(int number) {
    return number % 7 == 0;
  }

  private static boolean deleted(int number) {
    return number % 5 == 0;
  }

  private static int number(ChatMessage line) {
    return Integer.parseInt(line.text());
  }

  private Entry entry(ChannelId channel, int number) {
    return books
        .computeIfAbsent(channel, id -> new ConcurrentSkipListMap<>())
        .computeIfAbsent(number, unused -> new Entry());
  }
}
