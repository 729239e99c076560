// Frame time: a bar for each recent frame, and the means by phase and by class.
import { byId, clearedContext, element, setText, showEach } from './dom.js';

const PHASE_COLOURS = {
  BEGIN_FRAME: '#8b97a8',
  START: '#c9a7ff',
  FIXED_UPDATE: '#ffb454',
  PHYSICS: '#f08b5c',
  TRIGGERS: '#e0686d',
  FIXED_SETTLE: '#e6d07a',
  UPDATE: '#5eb1ff',
  UPDATE_SETTLE: '#6fdde0',
  LATE_UPDATE: '#6fc27a',
  LATE_SETTLE: '#b5df8a',
  RENDER: '#f08bd0',
  END_OF_FRAME: '#a58bf0',
};
const OTHER_COLOUR = '#7f9cc4';
const CAPTION_PIXELS = 16;

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const colourOf = (phase) => PHASE_COLOURS[phase.name] ?? OTHER_COLOUR;

function duration(nanos) {
  const [amount, unit] = nanos < 999_500 ? [nanos / 1e3, 'µs'] : [nanos / 1e6, 'ms'];
  return `${amount.toFixed(amount < 9.95 ? 1 : 0)} ${unit}`;
}

export function showTimes({ capacity, frames, phases, classes, inspector }) {
  const total = sum(phases.map((phase) => phase.mean));
  setText(byId('work'), frames.length > 0 ? duration(total) : '–');
  setText(byId('own-time'), frames.length > 0 ? `inspector: ${duration(inspector.mean)} more` : '');
  const words = (phase) => phase.name.toLowerCase().replaceAll('_', ' ');
  showCosts(byId('phases'), phases.map((phase) => ({ ...phase, name: words(phase), colour: colourOf(phase) })), total);
  showCosts(byId('classes'), classes.map((type) => ({ ...type, colour: OTHER_COLOUR })), total);
  drawHistory(byId('history'), capacity, frames, phases);
}

function showCosts(table, costs, total) {
  const create = () =>
    element('div', 'cost', element('span', 'name cut'), element('span', 'figure'), element('span', 'figure soft'));
  showEach(table, costs, create, (view, cost) => {
    const [name, mean, worst] = view.children;
    view.style.setProperty('--colour', cost.colour);
    view.style.setProperty('--share', `${(100 * cost.mean) / Math.max(1, total)}%`);
    name.title = cost.name;
    setText(name, cost.name);
    setText(mean, duration(cost.mean));
    setText(worst, duration(cost.worst));
  });
}

/** The scale fits nearly all frames, so that one spike does not flatten the rest; a white cap marks a cut bar. */
function drawHistory(canvas, capacity, frames, phases) {
  const context = clearedContext(canvas);
  if (frames.length === 0) {
    return;
  }
  const { clientWidth: width, clientHeight: height } = canvas;
  const usual = frames.map(sum).sort((first, second) => first - second)[Math.floor(frames.length * 0.9)] * 1.25 + 1;
  const power = 10 ** Math.floor(Math.log10(usual));
  const ceiling = [1, 2, 5, 10].map((times) => times * power).find((nanos) => nanos >= usual);
  const pixelsPerNano = (height - CAPTION_PIXELS) / ceiling;
  const edge = (slot) => Math.round((slot * width * devicePixelRatio) / capacity) / devicePixelRatio;
  frames.forEach((frame, index) => {
    const slot = capacity - frames.length + index;
    const bar = (top, length) => context.fillRect(edge(slot), top, edge(slot + 1) - edge(slot), length);
    let top = height;
    frame.forEach((nanos, phase) => {
      const length = Math.min(nanos * pixelsPerNano, top - CAPTION_PIXELS);
      top -= length;
      context.fillStyle = colourOf(phases[phase]);
      bar(top, length);
    });
    if (sum(frame) > ceiling) {
      context.fillStyle = '#ffffff';
      bar(CAPTION_PIXELS, 3);
    }
  });
  context.fillStyle = '#283140';
  context.fillRect(0, CAPTION_PIXELS - 1, width, 1);
  context.fillStyle = '#909cae';
  context.fillText(duration(ceiling), 0, CAPTION_PIXELS - 5);
}
