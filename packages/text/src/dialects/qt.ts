/** Qt's `%1`, `%L1` and `%n`. A percent sign needs no escape. */
import type { Dialect } from "./dialect.js";
import { directiveDialect } from "./directives.js";

export const QT_ARGUMENT: string = String.raw`%L?\d\d?`;
export const QT_COUNT = "%L?n";

export const qt: Dialect = directiveDialect({ pattern: `${QT_ARGUMENT}|${QT_COUNT}` });
