import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { packagePath } from "../src/package.ts";

/** The pinned libraries live in an ignored folder, and nowhere else. */
export const PYTHON = packagePath(".cache/venv/bin/python");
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

export function installPython(): void {
  const venv = packagePath(".cache/venv");
  installOnce("requirements.txt", venv, (requirements) => {
    run("python3", "-m", "venv", venv);
    run(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-r", requirements);
  });
}

export default function installLibraries(): void {
  installPython();
  installOnce("pom.xml", JARS, (pom) =>
    run("mvn", "--quiet", "--batch-mode", "-f", pom, "dependency:copy-dependencies", `-DoutputDirectory=${JARS}`),
  );
}
