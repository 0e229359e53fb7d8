/** Preloaded into a process that is measured. */
import process from "node:process";

addEventListener("unload", () => console.log(`\npeak ${process.resourceUsage().maxRSS / 1024}`));
