package dev.kickstand.dashboard.trial;

import dev.kickstand.bot.access.Level;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.Form;
import dev.kickstand.dashboard.form.Kind;
import dev.kickstand.dashboard.form.Sheet;
import dev.kickstand.dashboard.page.Desk;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Tone;
import dev.kickstand.http.WebResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The box in which a message is tried. It posts nothing and counts nothing. */
public record TrialPage(Form form, List<Step> steps) {
  private static final int LONGEST_LINE = 2000;
  public static final Sheet SHEET =
      Sheet.of(
          Field.of(Kind.TEXT, "text", "Message"),
          Field.choice("level", "Sent by", List.of(Level.values()), TrialPage::sender));

  /**
   * What one part of the bot makes of the message.
   *
   * @param page where that is edited
   */
  public record Step(String name, Tone tone, String outcome, List<String> reasons, String page) {}

  public static void addTo(Routes routes) {
    routes.get("try", TrialPage::show);
  }

  private static WebResponse show(Desk desk) {
    String text = desk.query("text");
    Level level =
        Stream.of(Level.values())
            .filter(each -> each.key().equals(desk.query("level")))
            .findFirst()
            .orElse(Level.EVERYONE);
    Map<String, String> values = Map.of("text", text, "level", level.key());
    if (text.length() > LONGEST_LINE) {
      Form form =
          new Form(SHEET, values, Map.of("text", "is longer than a chat line can be"), Map.of());
      return desk.show(422, "trial.jte", new TrialPage(form, List.of()));
    }
    List<Step> steps = text.isEmpty() ? List.of() : new Trial(desk, text, level).steps();
    return desk.show(200, "trial.jte", new TrialPage(Form.of(SHEET, values), steps));
  }

  private static String sender(Level level) {
    return switch (level) {
      case EVERYONE -> "A viewer";
      case VIP -> "A VIP";
      case BROADCASTER -> "You";
      case SUBSCRIBER, REGULAR, MODERATOR -> "A " + level.key();
    };
  }
}
