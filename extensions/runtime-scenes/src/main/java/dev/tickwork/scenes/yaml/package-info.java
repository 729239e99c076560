/** YAML text to trees and back, knowing nothing of what the trees mean. */
package dev.tickwork.scenes.yaml;
