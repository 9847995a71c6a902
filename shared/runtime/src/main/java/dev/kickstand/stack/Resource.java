package dev.kickstand.stack;

/** The environment variables through which template.yaml tells a function where things are. */
public enum Resource {
  TOKENS_TABLE,
  DEDUPE_TABLE,
  CHANNELS_TABLE,
  EVENTS_QUEUE,
  PARKED_QUEUE,
  OUTBOX_QUEUE,
  EFFECTS_QUEUE,
  SANDBOX_FUNCTION,
  OVERLAY_SOCKET_URL,
  SETTINGS_SECRET,
  KEY_SECRET,
  API_URL
}
