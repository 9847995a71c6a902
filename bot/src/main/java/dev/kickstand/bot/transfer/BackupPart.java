package dev.kickstand.bot.transfer;

import dev.kickstand.handler.Setting;
import java.util.Map;
import java.util.function.Function;

/**
 * Something that a backup holds beside the settings. Whoever stores it exports and restores it.
 *
 * @param format its name at the top of the file, and its type
 * @param problems a message for each wrong field, by its path
 */
public record BackupPart<T>(Setting<T> format, Function<T, Map<String, String>> problems) {}
