/** What is selected, shared by all panels. */
export class Selection {
  id = '';
  #listeners = [];

  /** `reveal` asks the list to unfold and scroll to it. An empty id selects nothing. */
  set(id, reveal = true) {
    this.id = id;
    this.#listeners.forEach((listener) => listener(reveal));
  }

  onChange(listener) {
    this.#listeners.push(listener);
  }
}
