// Talks to the program. Nothing is asked while the tab is hidden, so a forgotten tab costs the game nothing.
import { byId, setText } from './dom.js';

const RETRY_MILLIS = 1000;
const troubles = new Map();
const polls = [];
let run = null;

function report(source, trouble) {
  if (trouble) {
    troubles.set(source, trouble);
  } else {
    troubles.delete(source);
  }
  const [first = ''] = troubles.values();
  setText(byId('trouble'), first);
  byId('trouble').hidden = !first;
  document.body.classList.toggle('troubled', Boolean(first));
}

async function send(path, method) {
  const response = await fetch(`api/${path}`, { method }).catch(() => {
    throw new Error('The program is not answering. The page goes on when it is back.');
  });
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response;
}

async function ask(name, parameters) {
  const response = await send(`${name}?${new URLSearchParams(parameters)}`, 'GET');
  run ??= response.headers.get('Inspector-Run');
  if (run !== response.headers.get('Inspector-Run')) {
    location.reload();
  }
  return response.json();
}

export async function command(name) {
  try {
    await send(name, 'POST');
  } catch (failure) {
    report('status', failure.message);
  }
  refreshAll();
}

export function refreshAll() {
  polls.forEach((refresh) => refresh());
}

/**
 * Asks one question again and again, never twice at once, and less often when answers are slow. `parameters` may give
 * null to skip a round. Returns a function that asks for a fresh answer as soon as possible.
 */
export function poll(name, intervalMillis, parameters, show) {
  let wanted = false;
  let wake = () => {};
  const refresh = () => {
    wanted = true;
    wake();
  };

  async function round() {
    const start = performance.now();
    try {
      const asked = document.hidden ? null : parameters();
      if (asked) {
        show(await ask(name, asked), asked);
      }
      report(name, null);
    } catch (failure) {
      report(name, failure.message);
      return RETRY_MILLIS;
    }
    const took = performance.now() - start;
    return took > 2 * intervalMillis ? took / 2 : intervalMillis - took;
  }

  setTimeout(async () => {
    for (;;) {
      wanted = false;
      const rest = await round();
      if (!wanted) {
        await new Promise((resolve) => {
          wake = resolve;
          setTimeout(resolve, rest);
        });
      }
    }
  });
  polls.push(refresh);
  return refresh;
}

document.addEventListener('visibilitychange', refreshAll);

/** Returns a function that takes readings of a counter and gives its recent increase per second, or null at first. */
export function rateMeter() {
  const spanMillis = 2000;
  let readings = [];
  return (count) => {
    const now = performance.now();
    readings = [...readings.filter((reading) => now - reading.at < spanMillis), { at: now, count }];
    const [first] = readings;
    return now - first.at < spanMillis / 4 ? null : ((count - first.count) * 1000) / (now - first.at);
  };
}
