package dev.kickstand.overlay;

/** The open sockets of API Gateway's WebSocket API. */
@FunctionalInterface
public interface Connections {
  /** False if the connection is gone. */
  boolean post(String connection, String text);
}
