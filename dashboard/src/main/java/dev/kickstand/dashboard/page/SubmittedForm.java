package dev.kickstand.dashboard.page;

import static java.util.stream.Collectors.joining;

import dev.kickstand.http.Params;

/** A submitted form, with its file if it has one. */
@SuppressWarnings(
    "ArrayRecordComponent") // A file is bytes in any encoding, and nothing compares two.
public record SubmittedForm(Params fields, byte[] file) {
  public static final SubmittedForm NOTHING = new SubmittedForm(Params.NONE, new byte[0]);
  public static final int MAX_FILE = 4_000_000;
  public static final String MAX_FILE_TEXT = "4 MB";

  /** Empty if it is absent. A field that was sent several times has a line for each. */
  public String text(String name) {
    return String.join("\n", fields.all(name)).replace("\r\n", "\n");
  }

  /** What a person filled in. The fields that are ours begin with an underscore. */
  public String typed() {
    return fields.names().stream()
        .filter(name -> !name.startsWith("_") && !text(name).isBlank())
        .map(name -> name + ": " + text(name))
        .collect(joining("\n"));
  }
}
