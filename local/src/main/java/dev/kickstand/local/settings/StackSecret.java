package dev.kickstand.local.settings;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;

/** The secret that holds a stack's settings. */
public record StackSecret(Stack stack) {
  public String text() {
    return requireNonNullElse(
        stack.aws().secrets().getSecretValue(get -> get.secretId(id())).secretString(), "");
  }

  public void write(String json) {
    stack.aws().secrets().putSecretValue(put -> put.secretId(id()).secretString(json));
  }

  private String id() {
    return stack.environment().require(Resource.SETTINGS_SECRET.name());
  }
}
