/**
 * scripts/browser-build.mjs makes this module from SQLite's WebAssembly file, deflated and in Base64. As JavaScript, it
 * needs no setting of a bundler or a web server.
 */
export const DEFLATED: string;
