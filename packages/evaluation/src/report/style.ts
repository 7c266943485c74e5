import { Html } from "./html.js";

export const REPORT_STYLE: Html = new Html(`
:root { color-scheme: light dark; --paper: #fff; --ink: #1c2128; --faint: #59636e; --line: #d8dee4;
  --bar: #3b76b8; --mark: #ffe6b0; --better: #176f36; --worse: #b3261e; }
@media (prefers-color-scheme: dark) {
  :root { --paper: #14181d; --ink: #e4e9ee; --faint: #9aa5b1; --line: #333c46;
    --bar: #6ca6e6; --mark: #5c4410; --better: #6bd08b; --worse: #ff958c; }
}
body { max-width: 76rem; margin: 2rem auto; padding: 0 1rem; background: var(--paper); color: var(--ink);
  font: 15px/1.5 system-ui, sans-serif; }
h1 { margin-bottom: 0; font-size: 1.6rem; }
h2 { margin: 2.2rem 0 0.4rem; font-size: 1.2rem; }
h2, p, summary, th, .sentences td { overflow-wrap: anywhere; }
p, small { color: var(--faint); }
small { display: block; font-size: 0.82rem; font-weight: normal; }
summary { margin: 0.8rem 0 0.3rem; font-weight: 600; cursor: pointer; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.45rem 1.4rem 0.45rem 0; border-bottom: 1px solid var(--line); text-align: start;
  vertical-align: top; }
.figures th { min-width: 6rem; }
.figures td { white-space: nowrap; }
.bar { width: 6rem; height: 5px; background: linear-gradient(90deg, var(--bar) var(--part), var(--line) 0); }
.sentences { width: 100%; min-width: 40rem; table-layout: fixed; }
.sentences th:first-child { width: 3.5rem; }
mark { background: var(--mark); color: var(--ink); border-radius: 2px; }
.better { color: var(--better); }
.worse { color: var(--worse); }
`);
