import { Details } from './details.js';
import { byId, onKey } from './dom.js';
import { List } from './list.js';
import { MapView } from './map.js';
import { Selection } from './selection.js';

const SHARED_KEYS = [
  ['/', 'Search'],
  ['↑ ↓ ← →', 'Move through the list'],
  ['F', 'Follow the selection'],
  ['A', 'Fit all on the map'],
  ['Esc', 'Select nothing'],
];

/**
 * Starts the list, the map and the details around one selection. `page` has the words and colours of its subject.
 * Returns the selection.
 */
export function startPanels(page) {
  const selection = new Selection();
  const map = new MapView(byId('map'), selection, page);
  const list = new List(selection, page, () => map.follow(true));
  const keys = [...page.keys, ...SHARED_KEYS];
  new Details(byId('details'), selection, { ...page, keys }, (details) => list.unfoldTo(details.ancestors));
  onKey('Escape', () => selection.set(''));
  return selection;
}
