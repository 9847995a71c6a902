package dev.kickstand.local.cli;

import static java.util.stream.Collectors.joining;

import dev.kickstand.hook.HookEditor;
import dev.kickstand.hook.HookList;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.status.HookStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Names one of a channel's hooks. */
final class HookChoice {
  @Parameters(
      arity = "0..1",
      paramLabel = "ID",
      description = "As hooks list shows it. Default: the channel's only hook.")
  @Nullable String id;

  @Option(names = "--url", paramLabel = "URL", description = "Its address, in place of the id.")
  @Nullable String url;

  HookList.Entry in(HookEditor editor) {
    List<HookList.Entry> found =
        editor.all().stream()
            .filter(
                each ->
                    (id == null || id.equals(each.hook().id()))
                        && (url == null || editor.hasAddress(each, url)))
            .toList();
    if (found.isEmpty()) {
      throw new CommandException(
          "the channel has no such hook; ./kickstand hooks list shows those that it has");
    }
    if (found.size() > 1) {
      throw new CommandException(
          "name one of these hooks: "
              + found.stream().map(HookStatus::title).collect(joining(", ")));
    }
    return found.get(0);
  }
}
