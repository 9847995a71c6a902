package dev.kickstand.emulator;

import dev.kickstand.http.WebResponse;

/** Something that answers AWS calls. */
@FunctionalInterface
public interface Cloud {
  WebResponse answer(AwsCall call);
}
