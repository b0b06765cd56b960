#!/usr/bin/env node
import { readFileSync } from "node:fs";

// Answered before anything is loaded, so that scripts can probe for the tool cheaply.
if (process.argv[2] === "--version") {
  console.log(JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version);
} else {
  // The thread that judges a recorded run loads while the command line does.
  if (process.argv[2] === "check") (await import("../dist/cli/in-thread.js")).startThread();
  await import("../dist/cli/main.js");
}
