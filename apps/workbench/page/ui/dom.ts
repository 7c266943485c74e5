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
