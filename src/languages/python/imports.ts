import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { HostedLanguage } from "../language.ts";
import type { Outline } from "../outline.ts";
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

const listOf = (texts: readonly string[]) => `(${texts.map((text) => `${literal(text)},`).join(" ")})`;

/** Defines `defined`. `path` is the expression for the file. */
function partOf(path: string, isNotebook: boolean, { statements = [], unwanted = [] }: Outline): string[] {
  const cells = isNotebook
    ? [
        'cells = ["".join(cell["source"]) for cell in json.loads(text)["cells"] if cell["cell_type"] == "code"]',
        String.raw`cells = [cell for cell in cells if not re.match(r"\s*%%(?!time\b|capture|prun)", cell)]`,
        String.raw`cells = [re.sub(r"(?m)(^[ \t]*|= *)%time +", r"\1", textwrap.dedent(cell)) for cell in cells]`,
        String.raw`cells = [re.sub(r"(?m)^([ \t]*)(([\w, ]+= *)?(%+\w|![^=]|\?).*|[\w.]+\?+$)", r"\1pass", cell) for cell in cells]`,
      ]
    : ["cells = [text]"];
  return [
    `import __future__, ast, contextlib${isNotebook ? ", json, re, textwrap" : ""}`,
    "",
    "# Only the file's imports and definitions are run, and the statements that begin like these.",
    `needed = ${listOf(statements)}`,
    ...(unwanted.length > 0 ? [`unwanted = ${listOf(unwanted)}`] : []),
    `path = ${path}`,
    'text = open(path, encoding="utf-8-sig").read()',
    ...cells,
    'defined = {"__name__": __name__, "__file__": path}',
    "for cell in cells:",
    "    with contextlib.suppress(SyntaxError):",
    "        for top in ast.parse(cell).body:",
    '            for part in top.body if isinstance(top, ast.If) and "__name__" in ast.dump(top.test) else [top]:',
    "                code = ast.get_source_segment(cell, part)",
    "                defines = part is top and isinstance(part, (ast.Import, ast.ImportFrom, ast.FunctionDef, ast.ClassDef))",
    `                if (defines or code.startswith(needed))${unwanted.length > 0 ? " and not code.startswith(unwanted)" : ""}:`,
    "                    with contextlib.suppress(Exception):",
    '                        exec(compile(ast.Module([part], []), path, "exec", __future__.annotations.compiler_flag), defined)',
  ];
}

export const importLines: HostedLanguage["importLines"] = ({ source, installed }, outline, names = {}, folder) => {
  const { loadedBy, searched = [] } = outline;
  const beside = (path: string) =>
    `os.path.join(os.path.dirname(os.path.realpath(__file__)), ${literal(pathFrom(folder, path))})`;
  const { root, parts } = installed ? { root: undefined, parts: source.split(".") } : moduleOf(source);
  const folders = [...new Set([...searched, root ?? []].flat())];
  const onPath =
    folders.length > 0
      ? ["import os", "import sys", "", ...folders.map((path) => `sys.path.insert(0, ${beside(path)})`)]
      : [];
  const wanted = Object.entries(names);
  const taken = wanted.map(([local, name]) => `${local} = defined[${literal(name)}]`);
  if (loadedBy === "in part")
    return [...onPath, ...partOf(beside(source), source.endsWith(".ipynb"), outline), ...taken];
  if (![...parts, ...Object.values(names)].every((name) => isIdentifier(name, KEYWORDS))) {
    return [...onPath, "import runpy", `defined = runpy.run_path(${beside(source)})`, ...taken];
  }
  const listed = wanted.map(([local, name]) => (local === name ? name : `${name} as ${local}`));
  return [
    ...onPath,
    ...(loadedBy === "past its packages" ? emptyPackages(parts) : []),
    `from ${parts.join(".")} import ${listed.join(", ")}`,
  ];
};
