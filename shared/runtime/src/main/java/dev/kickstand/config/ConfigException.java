package dev.kickstand.config;

/** A setting is missing or malformed. The message names it and never quotes a secret. */
public final class ConfigException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ConfigException(String message) {
    super(message);
  }
}
