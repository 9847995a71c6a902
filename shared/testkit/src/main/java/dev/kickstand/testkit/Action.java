package dev.kickstand.testkit;

import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Effects;
import java.time.Duration;

/** A change that a handler made through {@link Controls} or {@link Effects}. */
public sealed interface Action {
  /** {@link Controls#deleteMessage}. */
  record Delete(String messageId) implements Action {}

  /** {@link Controls#timeout}, with the length as asked for, before any rounding. */
  record Timeout(String userId, Duration length, String reason) implements Action {}

  /** {@link Controls#ban}. */
  record Ban(String userId, String reason) implements Action {}

  /** {@link Controls#unban}. */
  record Unban(String userId) implements Action {}

  /** {@link Controls#setTitle}. */
  record SetTitle(String title) implements Action {}

  /** {@link Controls#setCategory}. */
  record SetCategory(String name) implements Action {}

  /** {@link Controls#settle}. */
  record Settle(String redemptionId, boolean accepted) implements Action {}
}
