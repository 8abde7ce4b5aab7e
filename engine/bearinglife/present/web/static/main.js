// Keeps the case, and the page in step with it. Only HTML that the server has escaped goes into innerHTML.

import { call, download, latest } from "./api.js";
import { Form } from "./form.js";
import { fromLink, toLink } from "./link.js";
import { TableSlot, items } from "./tables.js";

const byId = (id) => document.getElementById(id);
const state = { standards: [], case: new Map(), require: "", units: "si" };
let offered = [];
let takenFrom; // the catalogue's row that gave the bearing, so that its warnings stay with the case
let statusTimer;

const form = new Form(byId("fields"), (name, text) => {
  if (text) state.case.set(name, text);
  else state.case.delete(name);
  changed();
});
const duty = new TableSlot("duty", "Duty table…", changed, attempt);
const catalogue = new TableSlot("catalogue", "Catalogue…", catalogueChanged, attempt);
byId("tables").append(duty.root, catalogue.root);

function request(more = {}) {
  const { standards, units } = state;
  const tables = { duty: duty.request, catalogue: catalogue.request, taken_from: takenFrom };
  return { standards, units, case: Object.fromEntries(state.case), require: items(state.require), ...tables, ...more };
}

function say(text, isError = false) {
  byId("status").textContent = text;
  byId("status").classList.toggle("error", isError);
  clearTimeout(statusTimer);
  if (text && !isError) statusTimer = setTimeout(say, 3000 + 60 * text.length, "");
}

async function attempt(work) {
  say("");
  try {
    await work();
  } catch (error) {
    say(error.message, true);
  }
}

const drawPlots = latest(async (isStale) => {
  const hasPlots = !catalogue.request && !byId("problem").textContent;
  const answer = hasPlots ? await call("page/plots", request()).catch((error) => ({ error })) : { html: "" };
  if (isStale() || byId("results").ariaBusy === "true") return;
  if (answer.error) byId("plots").textContent = `No plots: ${answer.error.message}`;
  else byId("plots").innerHTML = answer.html;
  byId("plots").ariaBusy = false;
});

const update = latest(async (isStale) => {
  const view = await call("page/view", request()).catch((error) => ({ error: error.message, results: "" }));
  if (isStale()) return;
  history.replaceState(null, "", toLink(state));
  if (view.fields) form.show(view.fields, state.case);
  duty.showReading(view.readings?.duty ?? []);
  catalogue.showReading(view.readings?.catalogue ?? []);
  byId("problem").textContent = view.error;
  byId("results").innerHTML = view.results;
  byId("results").ariaBusy = false;
  if (view.error) byId("plots").replaceChildren();
  summarise(view.error);
  drawPlots();
});

/** What is shown is out of date from now on, and is dimmed until its successor arrives. */
function changed() {
  byId("results").ariaBusy = byId("plots").ariaBusy = true;
  update();
}

/** One line for screen readers, and for narrow screens, where the results lie below the form. */
function summarise(error) {
  const lines = [...byId("results").querySelectorAll(".tile, .tally, .remarks:is(.error, .warning) h3")];
  const words = lines.map((line) => line.innerText.replace(/\s+/g, " ").trim());
  byId("summary").textContent = error ? "No result: see why" : words.join(" · ");
}

function forgetBearing() {
  const own = form.fields.filter((field) => field.of_one_bearing && state.case.has(field.name));
  for (const field of own) state.case.delete(field.name);
  return own.map((field) => field.name);
}

function catalogueChanged(isNewFile) {
  takenFrom = undefined;
  const cleared = isNewFile ? forgetBearing() : [];
  if (cleared.length) say(`Cleared, so that each bearing of the catalogue has its own: ${cleared.join(", ")}.`);
  changed();
}

function showStandards() {
  const unknown = state.standards.filter((id) => !offered.some((set) => set.id === id));
  byId("standards").replaceChildren(...[...offered, ...unknown.map((id) => ({ id, title: id }))].map((set) => {
    const box = Object.assign(document.createElement("input"), { type: "checkbox", value: set.id });
    box.checked = state.standards.includes(set.id);
    box.addEventListener("change", () => {
      const others = state.standards.filter((id) => id !== set.id);
      box.checked ||= !others.length;
      state.standards = box.checked ? [...others, set.id] : others;
      changed();
    });
    const label = Object.assign(document.createElement("label"), { title: set.error || set.id });
    label.append(box, set.title, set.error ? " (faulty)" : "");
    return label;
  }));
}

function open(changes, row = undefined) {
  takenFrom = row;
  Object.assign(state, changes);
  byId("require").value = state.require;
  byId("units").value = state.units;
  showStandards();
  form.reset();
  changed();
}

async function openFile(file) {
  const query = new URLSearchParams([["name", file.name], ...state.standards.map((id) => ["s", id])]);
  const answer = await call(`page/open?${query}`, file);
  catalogue.clear();
  open({ case: new Map(Object.entries(answer.case)) });
  say(`Opened ${file.name}.`);
}

function fileName(suffix) {
  const stem = form.fields.filter((field) => field.kind === "text").map((field) => state.case.get(field.name)).find(Boolean);
  return `${(stem ?? "").replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 60) || "bearing"}.${suffix}`;
}

const actions = {
  new() {
    duty.clear();
    catalogue.clear();
    const [first] = form.fields.filter((field) => field.kind === "choice" && state.case.has(field.name));
    open({ case: new Map(first ? [[first.name, state.case.get(first.name)]] : []), require: "" });
  },
  open: () => byId("case-file").click(),
  async save() {
    download(fileName("yaml"), (await call("page/save", request())).text, "application/yaml");
  },
  async link() {
    if (!navigator.clipboard) throw new Error("Copy the link from the address bar.");
    await navigator.clipboard.writeText(location.href);
    say(`The link is copied.${duty.request || catalogue.request ? " It holds the case, but not the tables." : ""}`);
  },
  async sheet() {
    if (catalogue.request) throw new Error("A sheet is of one bearing: press Use beside one first.");
    download(fileName("html"), (await call("api/report", request())).html, "text/html");
  },
};
for (const [id, action] of Object.entries(actions)) byId(id).addEventListener("click", () => attempt(action));

byId("results").addEventListener("click", (event) => {
  const { quantity, column, line, take } = event.target.closest("button")?.dataset ?? {};
  if (quantity) {
    attempt(async () => {
      const place = line ? { line: Number(line) } : { column: Number(column) };
      byId("derivation").lastElementChild.innerHTML = (await call("page/derivation", request({ quantity, ...place }))).html;
      byId("derivation").showModal();
      byId("derivation").scrollTop = 0;
    });
  } else if (take) {
    attempt(async () => {
      const answer = await call("page/bearing", request({ line: Number(take) }));
      const row = { ...catalogue.request, line: Number(take) };
      catalogue.clear();
      open({ case: new Map([...state.case, ...Object.entries(answer.case)]) }, row);
      byId("output").focus();
    });
  }
});
byId("derivation").addEventListener("click", (event) => event.target === event.currentTarget && event.target.close());
byId("case-file").addEventListener("change", ({ target }) => {
  if (target.files.length) attempt(() => openFile(target.files[0])).then(() => (target.value = ""));
});
for (const name of ["require", "units"]) {
  byId(name).addEventListener("input", ({ target }) => {
    state[name] = target.value;
    changed();
  });
}
// These links must not replace the case, which stands after the # too.
for (const id of ["skip", "summary"]) {
  byId(id).addEventListener("click", (event) => {
    event.preventDefault();
    byId("output").focus();
    byId("output").scrollIntoView();
  });
}
byId("status").addEventListener("click", () => say(""));
byId("form").addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", () => open(fromLink(location.hash)));
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  const [file] = event.dataTransfer.files;
  if (!file) return;
  event.preventDefault();
  if (/\.(ya?ml|json|toml)$/i.test(file.name)) attempt(() => openFile(file));
  else say("Drop a table on “Duty table” or “Catalogue”, below the inputs.", true);
});

attempt(async () => {
  const start = await call("api/start");
  offered = start.rule_sets;
  open(fromLink(location.hash) ?? { standards: start.standards, case: new Map(Object.entries(start.case)) });
});
