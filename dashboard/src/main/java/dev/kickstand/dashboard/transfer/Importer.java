package dev.kickstand.dashboard.transfer;

import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.http.WebResponse;
import java.util.Optional;

/** One kind of import. A file that cannot be used is a {@link BadFileException}. */
sealed interface Importer permits CommandImporter, WordImporter {
  /** Its part of the address. */
  String name();

  String title();

  String about();

  Preview preview(TextFile file, PageContext context);

  /** Imports the file, unless the channel has changed so that its preview no longer holds. */
  Optional<WebResponse> apply(TextFile file, PageContext context);
}
