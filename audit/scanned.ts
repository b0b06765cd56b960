import { readFileSync } from "node:fs";
import { packagePath } from "../src/package.ts";

export interface Scanned {
  readonly project: string;
  readonly version: string;
  readonly module: string;
}

/** The first paragraph of the pin file. Each of those is imported by its name on PyPI. */
export function scannedPackages(): Scanned[] {
  const [packages] = readFileSync(packagePath("audit/scanned.txt"), "utf8").split("\n\n");
  return [...packages.matchAll(/^([\w-]+)==(.+)$/gm)].map(([, project, version]) => ({
    project,
    version,
    module: project.toLowerCase().replaceAll("-", "_"),
  }));
}
