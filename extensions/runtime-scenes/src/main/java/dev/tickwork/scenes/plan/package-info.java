/** What both formats are read into: a checked description of objects that can be built any number of times. */
package dev.tickwork.scenes.plan;
