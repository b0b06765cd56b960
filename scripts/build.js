// Compiles the package into dist/ and bundles the command line and the script of the HTML report.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });
try {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: ["ignore", 2, 2] });
} catch {
  process.exit(1);
}
buildSync({ entryPoints: ["reports/viewer/main.ts"], outfile: "dist/viewer.js", bundle: true, minify: true });

// Loading the command line as two hundred modules took longer than judging a million samples.
const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
buildSync({
  entryPoints: {
    main: "dist/src/cli/main.js",
    "in-thread": "dist/src/check/in-thread.js",
    "check-thread": "dist/src/check/thread.js",
    "second-thread": "dist/src/check/second-thread.js",
  },
  outdir: "dist/cli",
  bundle: true,
  splitting: true,
  minifyWhitespace: true,
  format: "esm",
  platform: "node",
  external: Object.keys(dependencies).filter((name) => !["zod", "chalk", "csv-parse"].includes(name)),
});
