/**
 * The object graphs that several composition roots share. Only roots use this package: any other
 * class takes its collaborators through its constructor. Building a graph reads nothing.
 */
@Internal
package dev.kickstand.wiring;

import dev.kickstand.Internal;
