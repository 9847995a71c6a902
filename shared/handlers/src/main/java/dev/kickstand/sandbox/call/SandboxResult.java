package dev.kickstand.sandbox.call;

import java.util.List;

/**
 * What the sandbox answers.
 *
 * @param problems why parts failed, as the text also says
 */
public record SandboxResult(String text, List<String> problems) {
  public static SandboxResult failed(String problem) {
    return new SandboxResult("(" + problem + ")", List.of(problem));
  }
}
