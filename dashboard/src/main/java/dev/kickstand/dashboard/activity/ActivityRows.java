package dev.kickstand.dashboard.activity;

import dev.kickstand.channel.History;
import dev.kickstand.dashboard.page.ChangeLog;
import dev.kickstand.dashboard.page.PageContext;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Turns a channel's history into the rows that one person sees. It is given the newest first. */
public final class ActivityRows {
  private final PageContext context;
  private final EventNames names;
  private final Set<String> unbannedLater = new HashSet<>();

  public ActivityRows(PageContext context, EventNames names) {
    this.context = context;
    this.names = names;
  }

  /** The rows of the first few that are wanted, without buttons. */
  public List<ActivityEntry> summary(
      List<History.Entry> entries, Predicate<History.Entry> wanted, int most) {
    return entries.stream()
        .filter(this::isVisible)
        .filter(wanted)
        .limit(most)
        .map(entry -> ActivityEntry.of(entry, names, List.of()))
        .toList();
  }

  /**
   * Absent if it is not wanted. It must see those too, since an unban ends an older row's button.
   */
  Optional<ActivityEntry> next(History.Entry entry, Predicate<History.Entry> wanted) {
    unbannedLater.addAll(UnbanAction.unbannedIn(entry));
    if (!isVisible(entry) || !wanted.test(entry)) {
      return Optional.empty();
    }
    Stream<RowButton> unban =
        UnbanAction.buttonFor(entry)
            .filter(button -> !unbannedLater.contains(button.target()))
            .stream();
    Stream<RowButton> allow = AllowWordAction.buttonFor(entry, context).stream();
    return Optional.of(ActivityEntry.of(entry, names, Stream.concat(unban, allow).toList()));
  }

  /** A change can quote what is on its page, so it is shown to those who may open that. */
  private boolean isVisible(History.Entry entry) {
    return !entry.type().equals(ChangeLog.TYPE) || context.mayOpen(entry.handler());
  }
}
