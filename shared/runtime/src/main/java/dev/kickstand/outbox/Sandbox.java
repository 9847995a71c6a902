package dev.kickstand.outbox;

import dev.kickstand.sandbox.call.SandboxRequest;
import dev.kickstand.sandbox.call.SandboxResult;

/** The sandbox function. */
@FunctionalInterface
public interface Sandbox {
  /** Throws an {@link SdkException} if the function could not be called. */
  SandboxResult call(SandboxRequest request);
}
