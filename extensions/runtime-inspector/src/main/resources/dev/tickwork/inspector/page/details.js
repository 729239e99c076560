import { element, setAttribute, setText, showEach, toggle } from './dom.js';
import { poll } from './server.js';

const INTERVAL_MILLIS = 120;

/** The panel on the right: the selection's sections, or the keys while nothing is selected. */
export class Details {
  #ancestors = element('div', 'ancestors');
  #name = element('h3');
  #labels = element('div', 'labels');
  #cards = element('div', 'cards');
  #body = element('div', '', element('div', 'identity', this.#ancestors, this.#name, this.#labels), this.#cards);
  #unfolded = new Set();
  #collapsed = new Set();
  #help;
  #selection;
  #page;
  #refresh;

  /** `onShown` is told of every answer about the present selection. */
  constructor(panel, selection, page, onShown) {
    this.#selection = selection;
    this.#page = page;
    const keys = page.keys.flatMap(([key, use]) => [element('dt', '', element('kbd', '', key)), element('dd', '', use)]);
    this.#help = element('div', 'help', page.invitation, element('dl', '', ...keys));
    this.#body.hidden = true;
    panel.append(this.#help, this.#body);
    const question = () => (selection.id ? { id: selection.id, open: [...this.#unfolded].join() } : null);
    this.#refresh = poll('details', INTERVAL_MILLIS, question, (details, asked) => {
      if (asked.id === selection.id) {
        this.#show(details, asked.id);
        onShown(details);
      }
    });
    selection.onChange(() => {
      if (!selection.id) {
        this.#body.hidden = true;
        this.#help.hidden = false;
      }
      this.#refresh();
    });
  }

  /** What has gone keeps its last values on show, greyed out. */
  #show(details, id) {
    this.#body.hidden = false;
    this.#help.hidden = true;
    this.#body.classList.toggle('gone', details.gone);
    showEach(this.#labels, details.gone ? [this.#page.gone] : details.labels, () => element('span', 'label cut'), setText);
    if (details.gone && this.#body.dataset.id === id) {
      return;
    }
    this.#body.dataset.id = id;
    setText(this.#name, details.name);
    showEach(this.#ancestors, details.ancestors, () => element('button', 'link cut'), (link, ancestor) =>
      this.#showLink(link, ancestor.name, ancestor.id));
    showEach(this.#cards, details.sections, () => this.#createCard(), (card, section) => this.#showCard(card, section));
  }

  #createCard() {
    const title = element('span', 'title cut');
    const summary = element('summary', '', title, element('span', 'badge cut'));
    const card = element('details', 'card', summary, element('div'));
    summary.onclick = (event) => {
      event.preventDefault();
      toggle(this.#collapsed, title.textContent);
      card.open = !card.open;
    };
    return card;
  }

  #showCard(card, section) {
    const [summary, lines] = card.children;
    const [title, badge] = summary.children;
    card.open = !this.#collapsed.has(section.title);
    card.classList.toggle('bare', section.lines.length === 0);
    summary.title = section.hint;
    setText(title, section.title);
    setText(badge, section.badge);
    badge.style.setProperty('--colour', section.colour === undefined ? '' : this.#page.colour(section.colour));
    showEach(lines, section.lines, () => this.#createLine(), (view, line) => this.#showLine(view, line));
  }

  #createLine() {
    const view = element('div', 'line', element('span', 'twisty'), element('span', 'name cut'), element('span'));
    view.onclick = () => {
      if (view.hasAttribute('aria-expanded')) {
        toggle(this.#unfolded, view.dataset.key);
        this.#refresh();
      }
    };
    view.onkeydown = (event) => event.key === 'Enter' && view.click();
    return view;
  }

  #showLine(view, line) {
    const [, name, value] = view.children;
    const { style, text, link } = line.value;
    view.dataset.key = line.key;
    view.style.setProperty('--depth', line.depth);
    setAttribute(view, 'aria-expanded', line.open);
    setAttribute(view, 'tabindex', line.open === undefined ? undefined : 0);
    setText(name, line.name);
    name.title = line.name;
    const className = `value ${link ? 'reference' : style.toLowerCase()}`;
    if (value.className !== className) {
      value.className = className;
      value.replaceChildren();
    }
    if (link) {
      this.#showLink(value.firstChild ?? value.appendChild(element('button', 'link')), text, link);
    } else if (style === 'VECTOR') {
      showEach(value, text.split(' '), () => element('span', 'cut'), (cell, coordinate) => {
        setText(cell, coordinate);
        cell.title = coordinate;
      });
    } else {
      setText(value, text);
    }
  }

  #showLink(link, text, id) {
    setText(link, text);
    link.onclick = () => this.#selection.set(id);
  }
}
