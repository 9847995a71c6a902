package dev.kickstand.queue;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Leaves a group to the worker that its name calls for. */
public final class ByGroup implements GroupWorker {
  private final Function<String, GroupWorker> choice;
  private @Nullable GroupWorker chosen;

  public ByGroup(Function<String, GroupWorker> choice) {
    this.choice = choice;
  }

  @Override
  public void begin(List<Received> messages) {
    chosen = choice.apply(messages.get(0).group());
    chosen.begin(messages);
  }

  @Override
  public Progress take(Received message) {
    return requireNonNull(chosen, "begin comes first").take(message);
  }

  @Override
  public void commit() {
    if (chosen != null) {
      chosen.commit();
    }
  }
}
