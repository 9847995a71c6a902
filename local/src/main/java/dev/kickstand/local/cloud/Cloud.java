package dev.kickstand.local.cloud;

import dev.kickstand.web.WebResponse;

/** Something that answers AWS calls. */
@FunctionalInterface
public interface Cloud {
  WebResponse answer(AwsCall call);
}
