/** Points and watch time. */
@NullMarked
package dev.kickstand.bot.points;

import org.jspecify.annotations.NullMarked;
