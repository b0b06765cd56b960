// Compiles the package into dist/ and bundles the script of the HTML report.
import { execFileSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });
try {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: ["ignore", 2, 2] });
} catch {
  process.exit(1);
}
if (existsSync("reports/viewer/main.ts"))
  buildSync({ entryPoints: ["reports/viewer/main.ts"], outfile: "dist/viewer.js", bundle: true, minify: true });
