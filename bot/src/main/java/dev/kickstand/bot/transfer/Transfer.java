package dev.kickstand.bot.transfer;

import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.template.Counters;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Settings;
import java.util.Optional;
import java.util.regex.Pattern;

/** Imports and exports. A file that cannot be used is a {@link BadFileException}. */
public final class Transfer {
  private static final Pattern TERMINAL_COLOUR = Pattern.compile("\\e\\[[\\d;]{0,20}m");
  private static final Pattern MARKDOWN_FENCE = Pattern.compile("(?m)^```\\w{0,20} *+$");

  private Transfer() {}

  /** Reads and checks a file, whose kind shows in its content. Nothing is stored yet. */
  public static CommandImport read(TextFile saved, App app) {
    TextFile file = withoutTracesOfCopying(saved);
    ImportFindings findings = new ImportFindings(Commands.of(app));
    file.warning().ifPresent(findings::warn);
    if (!JsonFile.looksLikeJson(file.text())) {
      Optional<CommandTable> table = CommandTable.in(file);
      if (table.isPresent()) {
        return findings.finishForeign(table.get().read(file, findings));
      }
      new PastedLines(findings).read(file);
      return findings.finishForeign("pasted chat commands");
    }
    JsonFile json = JsonFile.parse(file.text());
    if (json.root().has(Backup.MARK)) {
      new BackupReader(json, findings).read(app);
      return findings.finish(Backup.FORMAT);
    }
    return findings.finishForeign(new ForeignJson(json, findings).read());
  }

  /** A channel's backup, as JSON. It reads memory once for each counter. */
  public static String export(App app, Settings settings, Memory memory) {
    return Backup.write(app, new Counters(settings, memory));
  }

  /** Line breaks stay, so that the numbers in messages are the editor's. */
  private static TextFile withoutTracesOfCopying(TextFile file) {
    String plain = TERMINAL_COLOUR.matcher(file.text()).replaceAll("");
    return new TextFile(
        MARKDOWN_FENCE.matcher(plain).replaceAll(""), file.charset(), file.guessed());
  }
}
