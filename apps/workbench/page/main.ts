import { serverHost } from "./server-host.js";
import { startPage } from "./start.js";

startPage(serverHost);
