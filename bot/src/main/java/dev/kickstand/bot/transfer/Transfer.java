package dev.kickstand.bot.transfer;

import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.template.Counters;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Settings;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Imports and exports. A file that cannot be used is a {@link BadFileException}. */
public final class Transfer {
  private static final Pattern TERMINAL_COLOUR = Pattern.compile("\\e\\[[\\d;]{0,20}m");
  private static final Pattern MARKDOWN_FENCE = Pattern.compile("(?m)^```\\w{0,20} *+$");

  /** A file that was read and checked. Only a backup has parts. */
  public record Contents(CommandImport commands, BackupParts parts) {}

  private Transfer() {}

  /** Reads and checks a file, whose kind shows in its content. Nothing is stored yet. */
  public static CommandImport read(TextFile saved, App app) {
    return read(saved, app, List.of()).commands();
  }

  /** The same, for a caller that can restore these parts of a backup. */
  public static Contents read(TextFile saved, App app, List<BackupPart<?>> parts) {
    TextFile file = withoutTracesOfCopying(saved);
    ImportFindings findings = new ImportFindings(Commands.of(app));
    file.warning().ifPresent(findings::warn);
    if (!JsonFile.looksLikeJson(file.text())) {
      Optional<CommandTable> table = CommandTable.in(file);
      if (table.isPresent()) {
        return foreign(findings, table.get().read(file, findings));
      }
      new PastedLines(findings).read(file);
      return foreign(findings, "pasted chat commands");
    }
    JsonFile json = JsonFile.parse(file.text());
    if (json.root().has(Backup.MARK)) {
      BackupParts found = new BackupReader(json, findings).read(app, parts);
      return new Contents(findings.finish(Backup.FORMAT), found);
    }
    return foreign(findings, new ForeignJson(json, findings).read());
  }

  /** A channel's backup, as JSON. It reads memory once for each counter. */
  public static String export(App app, Settings settings, Memory memory) {
    return export(app, settings, memory, BackupParts.NONE);
  }

  /** The same, with what is stored outside the settings. */
  public static String export(App app, Settings settings, Memory memory, BackupParts parts) {
    return Backup.write(app, new Counters(settings, memory), parts);
  }

  private static Contents foreign(ImportFindings findings, String format) {
    return new Contents(findings.finishForeign(format), BackupParts.NONE);
  }

  /** Line breaks stay, so that the numbers in messages are the editor's. */
  private static TextFile withoutTracesOfCopying(TextFile file) {
    String plain = TERMINAL_COLOUR.matcher(file.text()).replaceAll("");
    return new TextFile(
        MARKDOWN_FENCE.matcher(plain).replaceAll(""), file.charset(), file.guessed());
  }
}
