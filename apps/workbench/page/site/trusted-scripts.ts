/** The page's policy lets no string become a script. This is the one exception, for the site's own two workers. */
declare const trustedTypes:
  | {
      createPolicy(
        name: string,
        rules: { createScriptURL(name: string): string },
      ): { createScriptURL(name: string): string };
    }
  | undefined;

/** The build puts the name of the worker's file here. */
declare const WORKER_FILE: string;

const policy =
  typeof trustedTypes === "undefined"
    ? undefined
    : trustedTypes.createPolicy("workers", { createScriptURL: String });

export const TRANSLATOR_SCRIPT: string = policy?.createScriptURL(WORKER_FILE) ?? WORKER_FILE;
export const OFFLINE_SCRIPT: string = policy?.createScriptURL("service-worker.js") ?? "service-worker.js";
