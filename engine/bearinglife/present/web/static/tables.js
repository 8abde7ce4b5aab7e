// A place to drop a table, with the options for reading it.

import { call } from "./api.js";

export const items = (text) => text.split(";").map((item) => item.trim()).filter(Boolean);

export class TableSlot {
  #file = null;

  /** `onChange(isNewFile)` follows every edit; `attempt` runs what may fail and reports it. */
  constructor(kind, label, onChange, attempt) {
    this.root = document.getElementById("table").content.firstElementChild.cloneNode(true);
    this.root.id = kind;
    this.onChange = onChange;
    for (const only of this.root.querySelectorAll("[data-only]")) if (only.dataset.only !== kind) only.remove();
    const picker = this.#part("[type=file]");
    this.#part(".choose").textContent = label;
    this.#part(".choose").addEventListener("click", () => picker.click());
    this.#part(".remove").addEventListener("click", () => {
      this.clear();
      this.#part(".choose").focus();
      onChange(false);
    });
    this.#part(".options").addEventListener("input", () => onChange(false));
    picker.addEventListener("change", () => {
      const [file] = picker.files;
      if (file) attempt(() => this.#take(file)).then(() => (picker.value = ""));
    });
    this.root.addEventListener("drop", (event) => {
      event.preventDefault();
      event.stopPropagation();
      const [file] = event.dataTransfer.files;
      if (file) attempt(() => this.#take(file));
    });
    this.clear();
  }

  #part(selector) {
    return this.root.querySelector(selector);
  }

  async #take(file) {
    const answer = await call(`api/tables?${new URLSearchParams({ name: file.name })}`, file);
    this.#set(answer.file, file.name);
    this.onChange(true);
  }

  #set(file, name) {
    this.#file = file;
    this.#part(".name").textContent = name;
    this.#part(".remove").hidden = this.#part(".options").hidden = !file;
    this.showReading([]);
  }

  clear() {
    this.#set(null, "or drop it here");
  }

  showReading(lines) {
    this.#part(".reading").textContent = lines.join("\n");
  }

  /** As a request names it; undefined while there is no file. */
  get request() {
    if (!this.#file) return undefined;
    const options = [...this.root.querySelectorAll(".options input")]
      .filter((input) => (input.type === "checkbox" ? input.checked : input.value.trim()))
      .map((input) => [input.name, input.checked || ("list" in input.dataset ? items(input.value) : input.value.trim())]);
    return { file: this.#file, ...Object.fromEntries(options) };
  }
}
