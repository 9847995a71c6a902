/** Reads the files that people import, however they were saved. */
@Internal
package dev.kickstand.bot.files;

import dev.kickstand.Internal;
