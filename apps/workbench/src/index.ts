export { type RunningServer, type ServerOptions, startServer } from "./server.js";
export { exportSite } from "./site/export-site.js";
