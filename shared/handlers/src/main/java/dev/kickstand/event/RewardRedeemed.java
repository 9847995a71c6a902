package dev.kickstand.event;

/** A reward was redeemed, or a redemption changed status. Each status is an event of its own. */
public record RewardRedeemed(
    Origin origin,
    String redemptionId,
    String rewardId,
    String rewardTitle,
    long cost,
    User redeemer,
    String input,
    Status status)
    implements Event {

  /** A reward that skips the queue is accepted from the start. */
  public enum Status {
    PENDING,
    ACCEPTED,
    REJECTED,
    UNKNOWN
  }
}
