/** Events as handlers see them, the same on every platform. */
package dev.kickstand.event;
