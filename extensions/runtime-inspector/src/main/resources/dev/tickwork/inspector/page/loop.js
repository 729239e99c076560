// The page of a game loop.
import { byId, grouped, onKey, setText } from './dom.js';
import { startPanels } from './panels.js';
import { command, poll, rateMeter } from './server.js';
import { showTimes } from './times.js';

const INTERVAL_MILLIS = 150;
const LAYERS = [
  { key: 'MOVING', name: 'Colliders', hint: 'Colliders that are neither static nor triggers', colour: '#5eb1ff' },
  { key: 'STATIC', name: 'Static', hint: 'Static colliders', colour: '#8b97a8' },
  { key: 'TRIGGER', name: 'Triggers', hint: 'Trigger colliders', colour: '#ffb454' },
  { key: 'BOUNDS', name: 'Bounds', hint: 'The bounds set on transforms', colour: '#6fc27a' },
  { key: 'POINT', name: 'Points', hint: 'Objects with neither collider nor bounds', colour: '#c9a7ff' },
];

startPanels({
  layers: LAYERS,
  colour: (index) => LAYERS[index % LAYERS.length].colour,
  invitation: 'Select an object in the hierarchy or on the map to see its components and coroutines.',
  gone: 'destroyed',
  keys: [['Space', 'Pause or resume'], ['.', 'Run one frame']],
});

let paused = false;
const framesPerSecond = rateMeter();

poll('status', INTERVAL_MILLIS, () => ({}), (status) => {
  paused = status.paused;
  const rate = framesPerSecond(status.frame);
  document.body.classList.toggle('paused', paused);
  setText(byId('pause'), paused ? 'Resume' : 'Pause');
  setText(byId('frame'), grouped(status.frame));
  setText(byId('time'), `${status.time.toFixed(2)} s${status.timeScale === 1 ? '' : ` at ×${status.timeScale}`}`);
  setText(byId('rate'), paused || rate === null ? '–' : `${grouped(Math.round(rate))} fps`);
  showTimes(status.times);
});

const togglePause = () => command(paused ? 'resume' : 'pause');
const step = () => command('step');
byId('pause').onclick = togglePause;
byId('step').onclick = step;
onKey(' ', togglePause);
onKey('.', step);
