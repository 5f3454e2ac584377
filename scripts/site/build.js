// What scripts/build runs.
import { buildSite } from "./site.js";

await buildSite("dist", false);
