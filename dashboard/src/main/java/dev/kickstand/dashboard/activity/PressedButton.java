package dev.kickstand.dashboard.activity;

import dev.kickstand.channel.History;
import dev.kickstand.dashboard.page.PageContext;
import java.util.Optional;
import java.util.function.Function;

/** Finds the button that a form came from, so that an action does only what a row offers. */
final class PressedButton {
  private PressedButton() {}

  /** Absent if the entry has expired, or no longer has that button. */
  static Optional<RowButton> in(
      PageContext context,
      History history,
      Function<History.Entry, Optional<RowButton>> buttonFor) {
    return Optional.of(context.posted().text("_entry"))
        .filter(ActivityPlace::isPosition)
        .flatMap(position -> history.find(context.id(), position))
        .flatMap(buttonFor)
        .filter(button -> button.target().equals(context.posted().text("_target")));
  }
}
