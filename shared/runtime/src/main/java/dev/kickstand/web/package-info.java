/** HTTP requests and answers, free of Lambda's types. */
@Internal
package dev.kickstand.web;

import dev.kickstand.Internal;
