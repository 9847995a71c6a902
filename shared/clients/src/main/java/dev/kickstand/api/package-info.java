/** What the platform clients have in common: their errors, their tokens and their time budget. */
package dev.kickstand.api;
