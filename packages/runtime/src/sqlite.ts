/**
 * Chooses the release of better-sqlite3. Version 13 carries its binaries but crashes a Node.js without Node-API 10
 * (before 22.14); version 12 runs there but must be compiled. Both are optional dependencies, so either may be missing.
 */
import { createRequire } from "node:module";
import type Driver from "better-sqlite3";
import { PhrasemillError } from "./errors.js";

type Connect = new (path: string, options?: Driver.Options) => Driver.Database;

/** The first release that works on the Node.js with these `versions`. */
export function loadDriver(versions: NodeJS.ProcessVersions, load: (name: string) => Connect): Connect {
  const prebuiltFits = Number(versions.napi) >= 10;
  const failures: unknown[] = [];
  for (const name of prebuiltFits ? ["better-sqlite3-13", "better-sqlite3"] : ["better-sqlite3"]) {
    try {
      const Candidate = load(name);
      // The binary is loaded only by the first connection.
      new Candidate(":memory:").close();
      return Candidate;
    } catch (error) {
      failures.push(error);
    }
  }
  const remedy = prebuiltFits
    ? "with this Node.js and its optional dependencies (on an old or rare system, also with a C++ compiler and install scripts allowed)"
    : "with Node.js 22.14 or later, or with a C++ compiler and install scripts allowed, which takes about two minutes";
  throw new PhrasemillError(
    `SQLite cannot be loaded on Node.js ${versions.node}: delete node_modules and install Phrasemill again ${remedy}`,
    { cause: new AggregateError(failures) },
  );
}

let driver: Connect | undefined;

/** better-sqlite3's class, loaded by the first `new`, so that work without a model never needs it. */
export const Database: Connect = new Proxy(class {} as unknown as Connect, {
  construct(_, parameters: ConstructorParameters<Connect>): Driver.Database {
    driver ??= loadDriver(process.versions, createRequire(import.meta.url));
    return new driver(...parameters);
  },
});

export declare namespace Database {
  type Database = Driver.Database;
  type Statement<Parameters extends unknown[] = unknown[], Row = unknown> = Driver.Statement<Parameters, Row>;
}
