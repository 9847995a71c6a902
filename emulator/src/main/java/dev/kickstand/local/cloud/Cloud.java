package dev.kickstand.local.cloud;

import dev.kickstand.http.WebResponse;

/** Something that answers AWS calls. */
@FunctionalInterface
public interface Cloud {
  WebResponse answer(AwsCall call);
}
