/** Lists of settings, and the editing of one item at a time. */
@Internal
package dev.kickstand.dashboard.editor;

import dev.kickstand.Internal;
