import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { packagePath } from "../src/package.ts";

/** The pinned libraries live in an ignored folder, and nowhere else. */
export const PYTHON = packagePath(".cache/venv/bin/python");
export const SCAN_PYTHON = packagePath(".cache/scanned/bin/python");
export const OLD_PACKAGES = packagePath(".cache/old-packages");
export const OLD_JARS = packagePath(".cache/old-jars");
export const JARS = packagePath(".cache/jars");

function installOnce(pins: string, folder: string, install: (pinFile: string) => void): void {
  const [pinFile, stamp] = [packagePath("audit", pins), `${folder}.installed`];
  const wanted = readFileSync(pinFile, "utf8");
  if (existsSync(folder) && existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  install(pinFile);
  writeFileSync(stamp, wanted);
}

const run = (command: string, ...args: string[]) => execFileSync(command, args, { stdio: ["ignore", 2, 2] });

function installVenv(pins: string, python: string, ...options: string[]): void {
  const venv = resolve(python, "../..");
  installOnce(pins, venv, (requirements) => {
    run("python3", "-m", "venv", venv);
    run(python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", ...options, "-r", requirements);
  });
}

function installJars(pins: string, folder: string): void {
  installOnce(pins, folder, (pom) =>
    run("mvn", "--quiet", "--batch-mode", "-f", pom, "dependency:copy-dependencies", `-DoutputDirectory=${folder}`),
  );
}

export const installPython = () => installVenv("requirements.txt", PYTHON);
export const installScanned = () => installVenv("scanned.txt", SCAN_PYTHON, "--no-deps");

/** The Python in which a package's scripts run. If the light environment cannot import it, it has one of its own. */
export function installForScripts(module: string): string {
  const pins = `complete/${module}.txt`;
  if (!existsSync(packagePath("audit", pins))) return SCAN_PYTHON;
  const python = packagePath(`.cache/complete/${module}/bin/python`);
  installVenv(pins, python);
  return python;
}

export default function installLibraries(): void {
  installPython();
  installOnce("old-packages.txt", OLD_PACKAGES, (pins) =>
    run(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--target", OLD_PACKAGES, "-r", pins),
  );
  installJars("pom.xml", JARS);
  installJars("old-pom.xml", OLD_JARS);
}
