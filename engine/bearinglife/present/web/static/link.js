// The case in the address, after the #, which the browser sends to no server. Options are named as on the command line.

export function toLink(state) {
  const items = [...state.standards.map((id) => ["-s", id]), ...state.case];
  if (state.require) items.push(["--require", state.require]);
  if (state.units !== "si") items.push(["--units", state.units]);
  return `#${new URLSearchParams(items)}`;
}

export function fromLink(hash) {
  const items = new URLSearchParams(hash.slice(1));
  if (!items.has("-s")) return null;
  return {
    standards: [...new Set(items.getAll("-s"))],
    case: new Map([...items].filter(([name]) => !name.startsWith("-"))),
    require: items.get("--require") ?? "",
    units: items.get("--units") === "us" ? "us" : "si",
  };
}
