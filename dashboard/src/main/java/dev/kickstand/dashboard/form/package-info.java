/** Forms that edit a stored value by the paths of its JSON. */
@Internal
package dev.kickstand.dashboard.form;

import dev.kickstand.Internal;
