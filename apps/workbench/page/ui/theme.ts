import { recall, remember } from "../storage.js";
import { byId } from "./dom.js";

export function offerThemes(): void {
  const select = byId<HTMLSelectElement>("theme");
  const apply = (): void => {
    document.documentElement.dataset.theme = select.value;
  };
  select.value = recall("localStorage", "theme") ?? "system";
  select.addEventListener("change", () => {
    remember("localStorage", "theme", select.value);
    apply();
  });
  apply();
}
