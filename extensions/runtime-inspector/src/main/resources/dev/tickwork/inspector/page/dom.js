// Builds and updates elements. Strings only ever become text nodes.

export const byId = (id) => document.getElementById(id);

export function element(tag, className = '', ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function button(className, title, action, ...children) {
  const made = element('button', className, ...children);
  made.title = title;
  made.onclick = action;
  return made;
}

/** Leaves equal text alone, so that it can be selected and copied while the page refreshes. */
export function setText(target, text) {
  if (target.textContent !== text) {
    target.textContent = text;
  }
}

/** Sets an attribute, or removes it for undefined. */
export function setAttribute(target, name, value) {
  if (value === undefined) {
    target.removeAttribute(name);
  } else {
    target.setAttribute(name, value);
  }
}

/** Gives `parent` a child for each item. It reuses those it has, so that a click outlives a refresh. */
export function showEach(parent, items, create, update) {
  while (parent.childElementCount > items.length) {
    parent.lastElementChild.remove();
  }
  items.forEach((item, index) => update(parent.children[index] ?? parent.appendChild(create()), item, index));
}

/** The context of a canvas, cleared, as sharp as the screen, and measured in CSS pixels. */
export function clearedContext(canvas) {
  const width = Math.round(canvas.clientWidth * devicePixelRatio);
  const height = Math.round(canvas.clientHeight * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
  }
  const context = canvas.getContext('2d');
  context.reset();
  context.scale(devicePixelRatio, devicePixelRatio);
  context.font = '11px Inter, system-ui, sans-serif';
  return context;
}

/** Runs `action` when a key is pressed outside any control that has its own use for it. */
export function onKey(key, action) {
  addEventListener('keydown', (event) => {
    const taken = event.target.matches(key === ' ' ? 'input, select, button:focus-visible, summary' : 'input, select');
    if (event.key === key && !taken && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  });
}

// A button that kept the focus after a click would take Space for itself.
addEventListener('click', (event) => event.detail > 0 && event.target.closest('button, summary')?.blur());

export const grouped = (number) => number.toLocaleString('en-US');

export const counted = (number, one, many) => `${grouped(number)} ${number === 1 ? one : many}`;

export function toggle(set, member) {
  if (!set.delete(member)) {
    set.add(member);
  }
}
