/** What a load has to tell: why a file was refused, and what of a Unity file was left behind. */
package dev.tickwork.scenes.report;
