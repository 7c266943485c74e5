/** Builds elements. Strings only ever become text nodes, so no text can turn into markup. */

export type Child = Node | string;
type Attributes = Record<string, string | number | boolean | undefined>;

function fill<Filled extends Element>(node: Filled, attributes: Attributes, children: Child[]): Filled {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(attributes: Attributes, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const node = element("button", { type: "button", ...attributes }, ...children);
  node.addEventListener("click", onClick);
  return node;
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(" ");
}

export function onSubmit(form: HTMLElement, action: () => void): void {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    action();
  });
}

export interface Column<Row> {
  heading: string;
  /** Says in full what a short heading stands for. */
  title?: string;
  class?: string;
  cell(row: Row): Child;
}

export function table<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): HTMLTableElement {
  const headings = columns.map((column) =>
    element("th", { scope: "col", class: column.class, title: column.title }, column.heading),
  );
  const body = rows.map((row) =>
    element("tr", {}, ...columns.map((column) => element("td", { class: column.class }, column.cell(row)))),
  );
  return element(
    "table",
    { class: "rows" },
    element("thead", {}, element("tr", {}, ...headings)),
    element("tbody", {}, ...body),
  );
}

/** For a button that makes way for another, which the second half of a double click would then press. */
export function singleButton(
  attributes: Attributes,
  onClick: () => void,
  ...children: Child[]
): HTMLButtonElement {
  const node = element("button", { type: "button", ...attributes }, ...children);
  node.addEventListener("click", ({ detail }) => detail > 1 || onClick());
  return node;
}

/** Pressing it leaves the focus where it is, and so a phone's keyboard open. */
export function keepingFocus<Control extends HTMLElement>(control: Control): Control {
  control.addEventListener("mousedown", (event) => event.preventDefault());
  return control;
}

export function select(label: string, options: Readonly<Record<string, string>>): HTMLSelectElement {
  const items = Object.entries(options).map(([value, name]) => element("option", { value }, name));
  return element("select", { "aria-label": label }, ...items);
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  // Some browsers read the address only once the user has chosen a folder.
  window.setTimeout(() => URL.revokeObjectURL(href), 600_000);
}
