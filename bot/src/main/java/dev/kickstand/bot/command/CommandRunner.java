package dev.kickstand.bot.command;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.stock.StreamLookup;
import dev.kickstand.bot.template.Template;
import dev.kickstand.bot.template.TemplateContext;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.ParkEventException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Answers one line: its command, and any that this one forwards to. */
final class CommandRunner {
  private static final int MAX_CHAIN = 5;

  private final Commands commands;
  private final ChatMessage line;
  private final Channel channel;
  private final Set<String> called = new HashSet<>();

  CommandRunner(Commands commands, ChatMessage line, Channel channel) {
    this.commands = commands;
    this.line = line;
    this.channel = channel;
  }

  void run(Match match) {
    // The words around a keyword are conversation, and $(touser) would take one for a name.
    run(match, () -> match.keyword() == null ? Invocation.arguments(line) : List.of());
  }

  /** The arguments come last, because working them out can move a counter. */
  private void run(Match match, Supplier<List<String>> arguments) {
    Command command = match.command();
    Optional<String> silence = reasonForSilence(match);
    if (silence.isPresent()) {
      channel.note("command-skipped", Map.of("command", command.name(), "why", silence.get()));
      return;
    }
    channel.note("command", Map.of("command", command.name(), "user", line.sender().id()));
    if (channel.isLate()) {
      channel.note("command-late", Map.of("command", command.name()));
    }
    CommandCall call = new CommandCall(line, channel, commands, command, arguments.get());
    if (command instanceof BuiltIn builtIn) {
      act(builtIn, call);
    } else if (command instanceof CustomCommand custom) {
      answer(custom, call);
    }
  }

  private Optional<String> reasonForSilence(Match match) {
    Command command = match.command();
    if (!match.fires()) {
      return Optional.of(match.reason(channel.settings().get(CommandSettings.SETTING)));
    }
    if (!called.add(command.name()) || called.size() > MAX_CHAIN) {
      return Optional.of("Its commands forward in a circle, or too far.");
    }
    if (command instanceof BuiltIn builtIn && !builtIn.isGranted(channel)) {
      return Optional.of("The channel's connection lacks a permission that it needs.");
    }
    if (command instanceof CustomCommand custom && !suitsStream(custom.when())) {
      return Optional.of("It does not answer in this state of the stream.");
    }
    if (channel.isLate() && command instanceof BuiltIn builtIn && !builtIn.runsLate()) {
      // One that asks for a scope may let moderators change something, as !poll does.
      if (match.terms().level().compareTo(Level.MODERATOR) >= 0 || !builtIn.scopes().isEmpty()) {
        throw new ParkEventException(command.name() + " arrived minutes late; a replay runs it");
      }
      return Optional.of("It arrived too late to be answered.");
    }
    return match.terms().cooldown().pass(command, line, channel)
        ? Optional.empty()
        : Optional.of("It is cooling down.");
  }

  private boolean suitsStream(CustomCommand.When when) {
    return when == CustomCommand.When.ALWAYS
        || StreamLookup.once(channel)
            .filter(stream -> stream.live() == (when == CustomCommand.When.LIVE))
            .isPresent();
  }

  /** A failure that a retry could fix is left to the runtime. The caller is told of the others. */
  private void act(BuiltIn builtIn, CommandCall call) {
    try {
      builtIn.action().accept(call);
    } catch (BadInputException e) {
      if (channel.isLate()) {
        fail(call, e.getMessage(), e.getMessage());
      } else {
        call.reply(e.getMessage());
      }
    } catch (ApiException.Refused e) {
      fail(call, e.reason(), call.platform() + " refused: " + Words.shortened(e.reason(), 200));
    } catch (ApiException.NeedsReconnect e) {
      fail(
          call,
          e.reason(),
          "I am not allowed to do that until the streamer connects the channel again.");
    } catch (ApiException.OutcomeUnknown e) {
      fail(call, e.reason(), call.platform() + " did not answer, so check whether that worked.");
    }
  }

  private void fail(CommandCall call, String why, String answer) {
    channel.note("command-failed", Map.of("command", call.command().name(), "why", why));
    call.reply(answer);
  }

  private void answer(CustomCommand command, CommandCall call) {
    Template response = Template.of(command.response());
    TemplateContext context =
        new TemplateContext(
            commands.variables(),
            channel,
            line,
            command.name(),
            line.sender(),
            call.arguments(),
            Map.of());
    String target = command.forwardsTo();
    if (target != null) {
      forward(
          target,
          () ->
              command.response().isBlank() ? call.arguments() : Words.of(response.expand(context)));
    } else {
      boolean isReply = command.style() == CustomCommand.Style.REPLY;
      response.send(context, call.settings().prefix(), isReply, CommandCall.ANSWER_WITHIN);
    }
  }

  /** The target's own level applies, so forwarding lends the caller no rank. */
  private void forward(String target, Supplier<List<String>> input) {
    commands
        .find(target, channel.id().platform(), channel.settings())
        .ifPresentOrElse(
            next -> run(Match.of(next, line, channel.settings()), input),
            () ->
                channel.note(
                    "command-skipped", Map.of("command", target, "why", "It does not exist.")));
  }
}
