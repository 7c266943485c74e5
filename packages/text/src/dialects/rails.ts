/** Ruby's I18n has `%{name}` and `%<price>.2f`. Rails keeps some settings among its texts. */
import { type Dialect, syntaxOf } from "./dialect.js";
import { withBars } from "./plural-forms.js";

const SYNTAX = /%%|%\{([\w|]+)\}|%<(\w+)>[^a-zA-Z]{0,10}[bBdiouxXeEfgGcps]/g;
const SETTING =
  /^(?:date\.order|i18n|number(?:\.\w+)*\.(?:round_mode|format|negative_format))(?:\.\d+$|$)|^i18n\./;

export const rails: Dialect = {
  sign: /%\{\w+\}|%<\w+>/,
  parse: (text) =>
    withBars(
      text,
      syntaxOf(text, SYNTAX, ([, name, other]) =>
        (name ?? other) ? { kind: "argument", name: name ?? other } : { kind: "escape" },
      ),
    ),
  escapeFor: () => (plain) => plain.replace(/%%?(?=[{<])/g, "%%"),
  isSetting: (key) => SETTING.test(key),
};
