// Lets `npm start`, `npm test` and `npm pack` work in a fresh clone: installs if need be, then builds.
import { execSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm runs "prepare" in the middle of an install too, and the record of that install is then not written yet.
const needsInstall =
  process.env.npm_lifecycle_event === "prepare"
    ? !["esbuild", "typescript"].every((name) => existsSync(`node_modules/${name}`))
    : modified("node_modules/.package-lock.json") < modified("package-lock.json");

if (needsInstall) {
  // The options of the command that called us are in the environment.
  execSync("npm ci --include=dev --ignore-scripts --no-dry-run --no-global", { stdio: ["ignore", 2, 2] });
}
await import("./build.js");
