package dev.kickstand.queue;

/**
 * A message that a queue has lent out.
 *
 * @param receives how often it was lent out, which includes the times that it only stood in line
 */
public record Received(String id, String receipt, String group, int receives, String body) {}
