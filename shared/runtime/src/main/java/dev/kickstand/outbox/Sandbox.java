package dev.kickstand.outbox;

import dev.kickstand.sandbox.call.PostRequest;
import dev.kickstand.sandbox.call.PostResult;
import dev.kickstand.sandbox.call.SandboxRequest;
import dev.kickstand.sandbox.call.SandboxResult;

/** The sandbox function. Each call throws an {@link SdkException} if it could not be made. */
public interface Sandbox {
  SandboxResult call(SandboxRequest request);

  PostResult post(PostRequest request);
}
