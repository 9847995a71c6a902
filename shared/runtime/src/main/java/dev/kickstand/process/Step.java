package dev.kickstand.process;

import dev.kickstand.dispatch.DispatchContext;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.ingest.Envelope;

/** What a message calls for. Working that out has no effect. */
sealed interface Step {
  /** An event for the handlers. */
  record Dispatch(DispatchContext context, ChannelBatch batch, Envelope envelope) implements Step {
    Step unlessOwnLine() {
      return context.event() instanceof ChatMessage line && batch.reads().saidByTheBot(line)
          ? new OwnLine()
          : this;
    }
  }

  /** The echo of a line that the bot said. */
  record OwnLine() implements Step {}

  /** Anything else. */
  record Other(Runnable action) implements Step {}
}
