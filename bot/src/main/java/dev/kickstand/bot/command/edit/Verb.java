package dev.kickstand.bot.command.edit;

import dev.kickstand.bot.text.Words;
import java.util.Optional;

/** What follows {@code !commands} or {@code !cmd}, in each spelling that the other bots take. */
public enum Verb {
  ADD,
  EDIT,
  OPTIONS,
  DELETE,
  ENABLE,
  DISABLE,
  ALIAS,
  KEYWORD,
  SHOW,
  PREFIX;

  public static Optional<Verb> named(String typed) {
    return Optional.ofNullable(
        switch (Words.fold(typed)) {
          case "add", "create", "+" -> ADD;
          case "edit", "update" -> EDIT;
          case "options", "option", "opts", "opt" -> OPTIONS;
          case "delete", "remove", "del", "rem", "-" -> DELETE;
          case "enable" -> ENABLE;
          case "disable" -> DISABLE;
          case "alias", "aliases" -> ALIAS;
          case "keyword", "keywords" -> KEYWORD;
          case "show", "debug" -> SHOW;
          case "prefix" -> PREFIX;
          default -> null;
        });
  }
}
