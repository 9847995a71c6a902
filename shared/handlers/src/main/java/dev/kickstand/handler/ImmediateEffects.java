package dev.kickstand.handler;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;

/** The effects of a channel that somebody else has implemented, which has nowhere to store them. */
record ImmediateEffects(Channel channel, String confirmation) implements Effects {
  @Override
  public void deleteMessage(String messageId) {
    carryOut(controls -> controls.deleteMessage(messageId));
  }

  @Override
  public void timeout(String userId, Duration length, String reason) {
    carryOut(controls -> controls.timeout(userId, length, reason));
    notePenalty(userId);
  }

  @Override
  public void ban(String userId, String reason) {
    carryOut(controls -> controls.ban(userId, reason));
    notePenalty(userId);
  }

  @Override
  public void unban(String userId) {
    carryOut(controls -> controls.unban(userId));
  }

  @Override
  public Effects confirmedWith(String reply) {
    return new ImmediateEffects(channel, reply);
  }

  @Override
  public Optional<Instant> lastPenalty(String userId) {
    return channel.memory().get("penalized:" + userId, Instant.class);
  }

  private void notePenalty(String userId) {
    channel
        .memory()
        .update("penalized:" + userId, Instant.class, Duration.ofDays(14), old -> channel.now());
  }

  private void carryOut(Consumer<Controls> call) {
    call.accept(channel.controls());
    if (!confirmation.isEmpty()) {
      channel.reply(confirmation);
    }
  }
}
