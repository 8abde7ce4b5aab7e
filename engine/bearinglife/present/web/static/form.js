// The fields that the server lists. They are updated in place, so that typing keeps its focus.

const FLAG_CHOICES = { true: "yes", false: "no" };

export class Form {
  #rows = new Map();
  #groups = new Map();
  fields = [];

  /** `onChange(name, text)` is called on every edit. */
  constructor(container, onChange) {
    this.container = container;
    this.onChange = onChange;
  }

  /** Forgets which fields have come into view, as when another case is opened. */
  reset() {
    for (const row of this.#rows.values()) row.classList.remove("main");
  }

  show(fields, values) {
    this.fields = fields;
    const listed = new Set(fields.map((field) => field.name));
    for (const [name, row] of this.#rows) {
      if (!listed.has(name) && !row.contains(document.activeElement)) {
        row.remove();
        this.#rows.delete(name);
      }
    }
    const byGroup = new Map();
    for (const field of fields) byGroup.set(field.group, [...(byGroup.get(field.group) ?? []), this.#row(field, values)]);
    arrange(this.container, [...byGroup.keys()].map((title) => this.#group(title)));
    for (const [title, rows] of byGroup) arrange(this.#group(title).querySelector("div"), rows);
    for (const group of this.#groups.values()) {
      group.hidden = !group.querySelector(".field");
      labelMore(group);
    }
  }

  #group(title) {
    if (!this.#groups.has(title)) {
      const group = element("fieldset");
      const more = element("button", { type: "button", className: "more" });
      more.addEventListener("click", () => {
        group.classList.toggle("all");
        labelMore(group);
      });
      group.append(element("legend", { textContent: title }), element("div"), more);
      this.#groups.set(title, group);
    }
    return this.#groups.get(title);
  }

  #row(field, values) {
    const row = this.#rows.get(field.name) ?? document.getElementById("field").content.firstElementChild.cloneNode(true);
    this.#rows.set(field.name, row);
    const id = `field-${encodeURIComponent(field.name)}`;
    const part = (selector, properties) => Object.assign(row.querySelector(selector), properties);
    if (row.dataset.kind !== field.kind) {
      row.dataset.kind = field.kind;
      const fresh = Object.assign(controlFor(field, id), { id, name: field.name, spellcheck: false });
      fresh.setAttribute("aria-describedby", `${id}-unit ${id}-fault ${id}-ignored ${id}-note ${id}-help`);
      fresh.addEventListener("input", () => this.onChange(field.name, fresh.value));
      part(".control").replaceChildren(fresh, element("datalist", { id: `${id}-choices` }));
    }
    // A field that has come into view stays there, or the form would jump under the typing.
    if (field.main) row.classList.add("main");
    part("label", { htmlFor: id, title: field.help });
    part(".symbol", { innerHTML: field.symbol }); // MathML that the server has escaped
    part(".title", { textContent: field.title });
    part(".unit", { id: `${id}-unit`, textContent: field.unit });
    part(".help", { id: `${id}-help`, textContent: field.help });
    part(".note", { id: `${id}-note`, textContent: field.note });
    part(".ignored", { id: `${id}-ignored`, textContent: field.warning });
    part(".fault", { id: `${id}-fault`, textContent: field.error });
    fill(part(".control").firstElementChild, part("datalist"), field, values.get(field.name) ?? "");
    return row;
  }
}

function element(tag, properties = {}) {
  return Object.assign(document.createElement(tag), properties);
}

function controlFor(field, id) {
  if (field.kind === "choice" || field.kind === "flag") return element("select");
  if (field.kind === "list") return element("textarea", { rows: 3 });
  const input = element("input");
  if (field.kind === "open_choice") input.setAttribute("list", `${id}-choices`);
  return input;
}

function fill(control, suggestions, field, value) {
  const choices = new Map(Object.entries(field.kind === "flag" ? FLAG_CHOICES : field.choices));
  const isSelect = control instanceof HTMLSelectElement;
  if (isSelect && value && !choices.has(value)) choices.set(value, value);
  const entries = [...(isSelect ? [["", field.fallback ? `(${field.fallback})` : ""]] : []), ...choices];
  const list = isSelect ? control : suggestions;
  if (list.dataset.entries !== JSON.stringify(entries)) {
    list.dataset.entries = JSON.stringify(entries);
    list.replaceChildren(...entries.map(([name, title]) => new Option(title, name)));
  }
  if (control.value !== value) control.value = value;
  if (!isSelect) control.placeholder = field.kind === "list" ? "- {name: value, name: value}" : field.fallback;
  control.classList.toggle("empty", !value);
  control.classList.toggle("with-unit", /[^\d\s.,'eE+−-]/.test(value));
  control.setAttribute("aria-invalid", Boolean(field.error));
}

/** Puts the children in this order and moves as few as it can, since a moved element loses the focus. */
function arrange(parent, children) {
  let following = null;
  for (const child of children.toReversed()) {
    const isPlaced = child.parentNode === parent
      && (!following || child.compareDocumentPosition(following) & Node.DOCUMENT_POSITION_FOLLOWING);
    if (!isPlaced) parent.insertBefore(child, following);
    following = child;
  }
}

function labelMore(group) {
  const count = group.querySelectorAll(".field:not(.main)").length;
  const isOpen = group.classList.contains("all");
  const more = group.querySelector(".more");
  more.hidden = !count;
  more.textContent = isOpen ? "Fewer" : `${count} more`;
  more.setAttribute("aria-expanded", isOpen);
  more.setAttribute("aria-label", `${more.textContent}: ${group.querySelector("legend").textContent}`);
}
