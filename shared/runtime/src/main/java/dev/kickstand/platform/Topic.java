package dev.kickstand.platform;

/** An event type as a platform names it. */
public record Topic(String type, String version) {
  @Override
  public String toString() {
    return type + " v" + version;
  }
}
