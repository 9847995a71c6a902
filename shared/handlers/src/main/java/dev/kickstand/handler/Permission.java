package dev.kickstand.handler;

/** Something a handler does in a channel. Each platform turns it into its own OAuth scopes. */
public enum Permission {
  CHAT,
  DELETE_MESSAGES,
  BAN_USERS,
  EDIT_STREAM,
  MANAGE_REWARDS,
  READ_LEADERBOARD
}
