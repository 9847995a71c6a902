package dev.kickstand.log;

/** What is counted in CloudWatch. Each is billed, so none is kept by channel. */
public enum Metric {
  EVENTS_PARKED("EventsParked"),
  EVENTS_SPILLED("EventsSpilled"),
  STORES_FAILED("StoresFailed"),
  SIGNING_KEY_PROBLEMS("SigningKeyProblems"),
  GRANTS_ENDED("GrantsEnded"),
  LINES_DROPPED("LinesDropped"),
  SCHEDULE_PROBLEMS("ScheduleProblems");

  private final String title;

  Metric(String title) {
    this.title = title;
  }

  /** The name in CloudWatch. */
  public String title() {
    return title;
  }
}
