package dev.kickstand.dashboard.shelves;

import dev.kickstand.Platform;
import dev.kickstand.bot.engagement.Greetings;
import dev.kickstand.bot.engagement.Greetings.Greeting;
import dev.kickstand.bot.engagement.Occasion;
import dev.kickstand.dashboard.editor.Card;
import dev.kickstand.dashboard.editor.Shelf;
import dev.kickstand.dashboard.editor.SingleShelf;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.Kind;
import dev.kickstand.dashboard.form.Rejected;
import dev.kickstand.dashboard.form.Sheet;
import dev.kickstand.dashboard.page.Desk;
import dev.kickstand.dashboard.page.Prose;
import dev.kickstand.event.Raided;
import dev.kickstand.handler.Setting;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The message for each occasion that the channel's platform has. */
final class GreetingShelf implements Shelf<Greetings, Greeting> {
  static final SingleShelf<Greetings> OPTIONS =
      new SingleShelf<>(
          Greetings.SETTING,
          all ->
              new Card(
                  "Smallest tip",
                  all.minTip() <= 1
                      ? "Every tip is thanked for."
                      : "Tips are thanked for from " + Prose.number(all.minTip()) + " on."),
          Sheet.of(Field.number("minTip", "Thank for tips from", "KICKs or Bits")));

  private static final String UNPAID_GIFTS =
      "Kick also announces gifts whose payment failed, once for each attempt. They cannot be told apart, so they are thanked for too. ";

  private final boolean hasRaids;
  private final boolean onKick;

  GreetingShelf(Desk desk) {
    onKick = desk.platform() == Platform.KICK;
    hasRaids = !desk.services().platforms().catalog(desk.platform()).topics(Raided.class).isEmpty();
  }

  @Override
  public Setting<Greetings> setting() {
    return Greetings.SETTING;
  }

  @Override
  public Map<String, Greeting> items(Greetings all) {
    Map<String, Greeting> items = new LinkedHashMap<>();
    Stream.of(Occasion.values())
        .filter(occasion -> hasRaids || occasion != Occasion.RAID)
        .forEach(occasion -> items.put(occasion.key(), all.on(occasion)));
    return items;
  }

  @Override
  public Card card(String id, Greeting greeting) {
    String title =
        switch (occasion(id)) {
          case FOLLOW -> "New follower";
          case FOLLOW_FLOOD -> "Many followers at once";
          case SUBSCRIPTION -> "New subscriber";
          case RENEWAL -> "Renewed subscription";
          case GIFTS -> "Gifted subscriptions";
          case TIP -> "Tip";
          case RAID -> "Raid";
          case LIVE -> "Going live";
        };
    return new Card(title, greeting.text());
  }

  @Override
  public Sheet sheet(String id) {
    return Sheet.of(
            Field.of(Kind.MESSAGE, "text", "Message")
                .hint(
                    (occasion(id) == Occasion.GIFTS && onKick ? UNPAID_GIFTS : "")
                        + "At first it was: "
                        + occasion(id).defaultText()),
            Field.of(Kind.REVERSED_SWITCH, "disabled", "Turned on"))
        .withVariables(occasion(id).variables());
  }

  @Override
  public Greetings with(Greetings all, String id, Greeting greeting) {
    Greetings after = all.with(occasion(id), greeting);
    Rejected.ifAnyUnder("messages." + id + ".", after.problems());
    return after;
  }

  private static Occasion occasion(String id) {
    return Stream.of(Occasion.values())
        .filter(each -> each.key().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
