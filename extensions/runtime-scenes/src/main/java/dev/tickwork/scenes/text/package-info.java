/** Files as text: finding them under a root, decoding and writing them, and the tree that both formats parse into. */
package dev.tickwork.scenes.text;
