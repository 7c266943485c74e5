import { paragraphIn } from "../ui/direction.js";
import { button, element, singleButton } from "../ui/dom.js";
import { counted } from "../ui/format.js";
import { typedTexts } from "./work.js";
import type { Worksheet } from "./worksheet.js";

/** Lists the typed translations whose source has left the document. */
export function setAsideList(sheet: Worksheet): HTMLElement[] {
  const { setAside } = sheet;
  const { model } = sheet.translator;
  if (setAside.length === 0) return [];
  const items = setAside.map((work) =>
    element(
      "li",
      { class: "offer" },
      element(
        "div",
        {},
        element("div", { class: "note" }, paragraphIn(model.source, work.source)),
        ...typedTexts(work).map((text) => paragraphIn(model.target, text)),
      ),
      singleButton({}, () => sheet.discard([work]), "Discard"),
    ),
  );
  const discardAll = (): void => {
    if (confirm(`Discard ${counted(setAside.length, "typed translation")}?`)) sheet.discard(setAside);
  };
  return [
    element(
      "div",
      { class: "actions" },
      element(
        "h2",
        {},
        "Set aside",
        element("small", {}, "Their sources are gone. Each returns when its source does."),
      ),
      ...(setAside.length > 1 ? [button({}, discardAll, "Discard all")] : []),
    ),
    element("ul", {}, ...items),
  ];
}
