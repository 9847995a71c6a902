/** The handler API: register on an {@link dev.kickstand.handler.App}, act through a channel. */
package dev.kickstand.handler;
