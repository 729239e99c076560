// The page of a shared world.
import { byId, element, grouped, setAttribute, setText, showEach } from './dom.js';
import { startPanels } from './panels.js';
import { poll, refreshAll } from './server.js';

const INTERVAL_MILLIS = 500;
const POSITION = 54;
const NO_WRITER = 0;
const FAINT = 255;
const COLOURS = [
  '#a4aebd', '#5eb1ff', '#ffb454', '#6fc27a', '#f08bd0', '#a58bf0', '#6fdde0',
  '#e0686d', '#e6df6a', '#b5df8a', '#f08b5c', '#6b83f2', '#d2b48c',
];

const colour = (index) => (index === FAINT ? '#39424f' : COLOURS[index % COLOURS.length]);
const componentChoice = byId('component');
const layerChoice = byId('layer');
const choices = () => ({ component: componentChoice.value, layer: layerChoice.value });

const selection = startPanels({
  layers: [],
  colour,
  choices,
  dotPixels: 3.5,
  invitation: 'Select an entity to see its components and ACL, or a worker to light up what it sees.',
  gone: 'gone',
  keys: [],
});

poll('status', INTERVAL_MILLIS, choices, (status) => {
  setText(byId('time'), `${status.time.toFixed(1)} s`);
  setText(byId('entity-count'), grouped(status.entities));
  setText(byId('worker-count'), grouped(status.workers.length));
  if (componentChoice.length === 0) {
    offerChoices(status);
  }
  const nobody = { name: 'no writer', colour: NO_WRITER, writes: status.unwritten };
  const workers = status.unwritten > 0 ? [nobody, ...status.workers] : status.workers;
  showEach(byId('workers'), workers, createWorker, showWorker);
  markSelectedWorker();
});

selection.onChange(markSelectedWorker);
for (const choice of [componentChoice, layerChoice]) {
  choice.onchange = refreshAll;
}

/** A world's schema and layers never change. A component keeps its package only where another has the same name. */
function offerChoices({ components, layers }) {
  const simple = (name) => name.slice(name.lastIndexOf('.') + 1);
  const isShared = (name) => components.some((other) => other.name !== name && simple(other.name) === simple(name));
  const options = components.map(({ id, name }) => new Option(isShared(name) ? name : simple(name), id));
  componentChoice.append(...options.sort((first, second) => first.text.localeCompare(second.text)));
  componentChoice.value = POSITION;
  layerChoice.append(...layers.map((layer) => new Option(layer, layer)));
  byId('layer-choice').hidden = layers.length < 2;
}

function createWorker() {
  const name = element('span', 'name cut');
  const view = element('button', 'worker worker-columns', element('span', 'swatch'), name, element('span'), element('span', 'soft'));
  view.onclick = () => selection.set(view.value === selection.id ? '' : view.value, false);
  return view;
}

function showWorker(view, worker) {
  const [, name, writes, sees] = view.children;
  view.value = worker.id ?? '';
  view.disabled = !worker.id;
  view.title = worker.name;
  view.style.setProperty('--colour', colour(worker.colour));
  setText(name, worker.name);
  setText(writes, grouped(worker.writes));
  setText(sees, worker.id ? grouped(worker.sees) : '');
}

function markSelectedWorker() {
  for (const view of byId('workers').children) {
    setAttribute(view, 'aria-pressed', !view.disabled && view.value === selection.id);
  }
}
