import { byId, counted, element, onKey, setAttribute, setText, showEach, toggle } from './dom.js';
import { poll } from './server.js';

const ROW_HEIGHT = 24;
const SPARE_ROWS = 40;
const MAXIMUM_ROWS = 500;
const MAXIMUM_INDENT = 12;
const MAXIMUM_UNFOLDED = 1000;
const INTERVAL_MILLIS = 400;

/** The searchable list or tree on the left. Only the rows near the viewport are fetched, or exist. */
export class List {
  #scroller = byId('rows');
  #search = byId('search');
  #extent = element('div');
  #window = element('div', 'window');
  #nothing = element('p', 'nothing soft');
  #unfolded = new Set();
  #rows = [];
  #from = 0;
  #revealing = false;
  #entering = false;
  #selection;
  #page;
  #refresh;

  /** `onOpen` is called for a double click on a row. */
  constructor(selection, page, onOpen) {
    this.#page = page;
    this.#selection = selection;
    this.#scroller.append(this.#extent, this.#window, this.#nothing);
    this.#refresh = poll('rows', INTERVAL_MILLIS, () => this.#question(), (rows, asked) => this.#show(rows, asked));
    this.#scroller.onscroll = this.#refresh;
    this.#scroller.onkeydown = (event) => this.#press(event);
    this.#window.ondblclick = (event) => event.target.matches('.twisty') || onOpen();
    this.#search.oninput = () => {
      this.#scroller.scrollTop = 0;
      this.#revealing = !this.#search.value && Boolean(selection.id);
      this.#refresh();
    };
    this.#search.onkeydown = (event) => {
      if (event.key === 'Enter' || event.key === 'ArrowDown') {
        event.preventDefault();
        this.#scroller.focus();
        this.#entering = true;
        this.#refresh();
      }
    };
    onKey('/', () => this.#search.select());
    selection.onChange((reveal) => {
      this.#revealing = reveal;
      this.#draw();
      this.#refresh();
    });
  }

  /** Unfolds the selection's ancestors, if it is waiting to be revealed. */
  unfoldTo(ancestors) {
    const folded = ancestors.filter((ancestor) => !this.#unfolded.has(ancestor.id));
    if (this.#revealing && folded.length > 0) {
      folded.forEach((ancestor) => this.#unfolded.add(ancestor.id));
      this.#refresh();
    }
  }

  #question() {
    return {
      ...this.#page.choices?.(),
      search: this.#search.value,
      selected: this.#selection.id,
      open: [...this.#unfolded].slice(-MAXIMUM_UNFOLDED).join(),
      from: Math.max(0, Math.floor(this.#scroller.scrollTop / ROW_HEIGHT) - SPARE_ROWS),
      count: Math.min(MAXIMUM_ROWS, Math.ceil(this.#scroller.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS),
    };
  }

  #show({ total, from, selectedIndex, rows }, asked) {
    this.#rows = rows;
    this.#from = from;
    this.#extent.style.height = `${total * ROW_HEIGHT}px`;
    this.#window.style.top = `${from * ROW_HEIGHT}px`;
    const searching = asked.search.trim() !== '';
    setText(byId('row-count'), searching ? counted(total, 'match', 'matches') : '');
    setText(this.#nothing, total > 0 ? '' : searching ? 'Nothing matches.' : 'There is nothing here yet.');
    this.#draw();
    if (asked.search !== this.#search.value) {
      return;
    }
    if (this.#entering) {
      this.#entering = false;
      this.#moveTo(rows.find((row) => row.id));
    }
    if (this.#revealing && selectedIndex >= 0 && asked.selected === this.#selection.id) {
      this.#revealing = false;
      this.#scrollTo(selectedIndex, this.#scroller.clientHeight / 2);
    }
  }

  #draw() {
    showEach(this.#window, this.#rows, () => this.#createRow(), (view, row) => {
      const [, name, note] = view.children;
      view.row = row;
      view.className = `row${row.id ? '' : ' heading'}${row.dim ? ' dim' : ''}`;
      view.style.setProperty('--depth', Math.min(row.depth, MAXIMUM_INDENT));
      setAttribute(view, 'aria-level', row.depth + 1);
      setAttribute(view, 'aria-selected', row.id === this.#selection.id);
      setAttribute(view, 'aria-expanded', row.open);
      view.classList.toggle('coloured', row.colour !== undefined);
      view.style.setProperty('--colour', row.colour === undefined ? '' : this.#page.colour(row.colour));
      setText(name, row.name);
      setText(note, row.note);
      name.title = row.name;
    });
  }

  #createRow() {
    const view = element('div', '', element('span', 'twisty'), element('span', 'name cut'), element('span', 'note cut'));
    view.role = 'treeitem';
    view.onmousedown = (event) => {
      if (event.target.matches('.twisty') && view.row.open !== undefined) {
        this.#fold(view.row);
      } else if (view.row.id) {
        this.#selection.set(view.row.id, false);
      }
    };
    return view;
  }

  #fold(row) {
    toggle(this.#unfolded, row.id);
    this.#refresh();
  }

  #press(event) {
    const index = this.#rows.findIndex((row) => row.id === this.#selection.id);
    const row = this.#rows[index];
    const above = this.#rows.slice(0, Math.max(0, index));
    const next = this.#rows.slice(index + 1).find((below) => below.id);
    const open = row?.open === undefined ? undefined : this.#unfolded.has(row.id);
    const action = {
      ArrowDown: () => this.#moveTo(next),
      ArrowUp: () => this.#moveTo(above.findLast((other) => other.id)),
      ArrowRight: () => (open === false ? this.#fold(row) : this.#moveTo(next)),
      ArrowLeft: () => (open ? this.#fold(row) : this.#moveTo(above.findLast((other) => other.depth < row.depth))),
    }[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  }

  #moveTo(row) {
    if (row?.id) {
      this.#selection.set(row.id, false);
      this.#scrollTo(this.#from + this.#rows.indexOf(row), 0);
    }
  }

  /** Scrolls a row that is out of sight to `margin` pixels inside the nearer edge. */
  #scrollTo(index, margin) {
    const top = index * ROW_HEIGHT;
    const { scrollTop, clientHeight } = this.#scroller;
    if (top < scrollTop) {
      this.#scroller.scrollTop = top - margin;
    } else if (top + ROW_HEIGHT > scrollTop + clientHeight) {
      this.#scroller.scrollTop = top + ROW_HEIGHT - clientHeight + margin;
    }
  }
}
