import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { HostedLanguage } from "../language.ts";
import { isIdentifier, pathFrom } from "../syntax.ts";
import { KEYWORDS, literal } from "./literals.ts";

/** The folder that a file is imported from, and its name as a module. */
function moduleOf(file: string): { root: string; parts: string[] } {
  const parts = basename(file) === "__init__.py" ? [] : [basename(file, ".py")];
  let root = dirname(file);
  for (; existsSync(join(root, "__init__.py")); root = dirname(root)) parts.unshift(basename(root));
  return { root, parts };
}

function emptyPackages(parts: readonly string[]): string[] {
  const packages = parts.slice(0, -1).flatMap((_, k) => {
    const name = literal(parts.slice(0, k + 1).join("."));
    const folder = ["home", ...parts.slice(1, k + 1).map((part) => literal(`/${part}`))].join(" + ");
    return [`sys.modules[${name}] = types.ModuleType(${name})`, `sys.modules[${name}].__path__ = [${folder}]`];
  });
  return [
    "import importlib.util",
    "import sys",
    "import types",
    "",
    "# The package's own __init__ needs more than this code does, so it is not run.",
    `home = importlib.util.find_spec(${literal(parts[0])}).submodule_search_locations[0]`,
    ...packages,
  ];
}

export const importLines: HostedLanguage["importLines"] = (
  { source, installed },
  { loadedBy, searched = [] },
  names = {},
  folder,
) => {
  const beside = (path: string) =>
    `os.path.join(os.path.dirname(os.path.realpath(__file__)), ${literal(pathFrom(folder, path))})`;
  const { root, parts } = installed ? { root: undefined, parts: source.split(".") } : moduleOf(source);
  const folders = [...new Set([...searched, root ?? []].flat())];
  const onPath =
    folders.length > 0
      ? ["import os", "import sys", "", ...folders.map((path) => `sys.path.insert(0, ${beside(path)})`)]
      : [];
  const wanted = Object.entries(names);
  if (![...parts, ...Object.values(names)].every((name) => isIdentifier(name, KEYWORDS))) {
    const taken = wanted.map(([local, name]) => `${local} = defined[${literal(name)}]`);
    return [...onPath, "import runpy", `defined = runpy.run_path(${beside(source)})`, ...taken];
  }
  const listed = wanted.map(([local, name]) => (local === name ? name : `${name} as ${local}`));
  return [
    ...onPath,
    ...(loadedBy === "past its packages" ? emptyPackages(parts) : []),
    `from ${parts.join(".")} import ${listed.join(", ")}`,
  ];
};
