package dev.kickstand.simulator.kick;

import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;

/** Ids in the form that Kick gives to deliveries, subscriptions, rewards and redemptions. */
final class Ulids {
  private static final String DIGITS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

  private Ulids() {}

  static String at(Instant time) {
    StringBuilder id = new StringBuilder();
    for (int shift = 45; shift >= 0; shift -= 5) {
      id.append(DIGITS.charAt((int) ((time.toEpochMilli() >> shift) & 31)));
    }
    ThreadLocalRandom.current().ints(16, 0, 32).forEach(digit -> id.append(DIGITS.charAt(digit)));
    return id.toString();
  }
}
