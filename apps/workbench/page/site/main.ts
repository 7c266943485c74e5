import { startPage } from "../start.js";
import { SiteHost } from "./site-host.js";

startPage(new SiteHost());
