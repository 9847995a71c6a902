package dev.kickstand.local.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.emulator.AwsCall;

/** Removes one safeguard from outside the product, to show that the ledger would notice. */
enum RemovedSafeguard {
  NONE,
  /** The dedupe table forgets every claim and every sent message. */
  NO_DEDUPE,
  /** A refresh lease seems to be taken, and is never stored. */
  NO_LEASE;

  boolean swallows(AwsCall call) {
    return call.action().matches("PutItem|BatchWriteItem")
        && call.json().findValues("Item").stream().anyMatch(this::swallows);
  }

  private boolean swallows(JsonNode item) {
    return switch (this) {
      case NONE -> false;
      case NO_DEDUPE -> item.at("/pk/S").asText().matches("(event|message|lease)#.*");
      case NO_LEASE -> item.at("/data/S").asText().contains("\"leasedUntil\":\"2");
    };
  }
}
