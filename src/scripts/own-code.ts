// The ways in which a script may call somebody's Python or JavaScript, the likeliest first.
import { existsSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import type { Config } from "../../spec/case.ts";
import type { Answer, Call, Form, Path, Recipe } from "../../spec/reading.ts";
import type { ArchiveInfo } from "../../spec/result.ts";
import { releasedKeywords, releasedLayout } from "../learn/layouts.ts";
import type { Outline } from "../learn/outline.ts";
import { scriptCallings, type ScriptTarget } from "./javascript-recipe.ts";
import { type Calling, identifier, localName } from "./program.ts";
import { pythonCallings } from "./python-recipe.ts";

export interface Code {
  readonly info: ArchiveInfo;
  /** A file's whole path, or the name of a module or a package. */
  readonly source: string;
  readonly name: string;
  readonly installed: boolean;
  /** Missing for a JavaScript definition, which is no function. */
  readonly outline: Outline | undefined;
  /** Where the script will be. */
  readonly folder: string;
}

/** Ways to read the answer, for each way to import and call the subject. */
export type Ways = (config: Config) => Calling[][];

const VECTOR: Form = { is: "vector", as: "list" };
const fromScript = (folder: string, path: string) => relative(folder, path).split(sep).join("/") || ".";

/** The standard shapes of the manual, as readings. */
function standardReadings({ info, outline }: Code, config: Config): { recipe: Recipe; answer: Answer }[] {
  const givens = { sense: true, epsilon: config.epsilon !== null, constraints: false, keywords: {} };
  const layout = outline && releasedLayout({ outline, givens }, info.as ?? "archive");
  if (layout)
    return [{ recipe: layout.recipeFor(layout.presentation), answer: { is: "survivors", at: [".returned"] } }];
  const python = outline?.language === "python";
  const make: Call = python
    ? { arguments: [], keywords: releasedKeywords(outline.target.parameters, givens) }
    : { arguments: [{ is: "config" }] };
  const given: Form[] = config.constraints ? [VECTOR, { is: "infeasibility" }] : [VECTOR];
  const calls = [
    { call: { method: "add", arguments: given }, singly: true },
    {
      call: {
        method: python ? "add_all" : "addAll",
        arguments: given.map((of): Form => ({ is: "each", of, as: "list" })),
      },
    },
  ];
  const places: Path[] = [[".self", "members()"], [".self", ".members"], [".self"]];
  return calls.flatMap((one) =>
    places.map((at) => ({
      recipe: { make, holds: true, ...one },
      answer: { is: "members" as const, members: { vector: [{ at, value: [] }] } },
    })),
  );
}

function readingsOf(code: Code, config: Config): { recipe: Recipe; answer: Answer }[] {
  const { reading } = code.info;
  return reading?.recipe ? [reading] : standardReadings(code, config);
}

type Importing = (names: readonly string[]) => string[];

function pythonImports({ source, installed, folder }: Code): Importing[] {
  const from = (module: string, names: readonly string[]) =>
    `from ${module.split(".").map(identifier).join(".")} import ${names.join(", ")}`;
  const beside = (path: string) =>
    `os.path.join(os.path.dirname(os.path.abspath(__file__)), ${JSON.stringify(fromScript(folder, path))})`;
  let [root, module] = installed ? ["", source] : [dirname(source), basename(source, ".py")];
  for (; !installed && existsSync(join(root, "__init__.py")); root = dirname(root))
    module = `${basename(root)}.${module}`;
  const onPath = installed ? [] : ["import os", "import sys", "", `sys.path.insert(0, ${beside(root)})`];
  const parts = module.split(".");
  const pastPackages: Importing = (names) => [
    ...onPath,
    "import importlib.util",
    "import sys",
    "import types",
    "",
    "# The package's own __init__ needs more than this code does, so it is not run.",
    `home = importlib.util.find_spec(${JSON.stringify(parts[0])}).submodule_search_locations[0]`,
    ...parts.slice(0, -1).flatMap((_, k) => {
      const [name, path] = [
        parts.slice(0, k + 1).join("."),
        parts
          .slice(1, k + 1)
          .map((part) => `/${part}`)
          .join(""),
      ].map((text) => JSON.stringify(text));
      return [
        `sys.modules[${name}] = types.ModuleType(${name})`,
        `sys.modules[${name}].__path__ = [home${k > 0 ? ` + ${path}` : ""}]`,
      ];
    }),
    from(module, names),
  ];
  const byPath: Importing = (names) => [
    ...onPath,
    "import runpy",
    `defined = runpy.run_path(${beside(source)})`,
    ...names.map((name) => `${name} = defined["${name}"]`),
  ];
  const plain: Importing = (names) => [...onPath, from(module, names)];
  return /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(module) ? [plain, ...(parts.length > 1 ? [pastPackages] : [])] : [byPath];
}

export function pythonWays(code: Code): Ways {
  const target = code.outline?.target.name ?? code.name;
  return (config) =>
    pythonImports(code).map((importing) =>
      readingsOf(code, config).flatMap(({ recipe, answer }) =>
        pythonCallings(recipe, answer, config, target, importing),
      ),
    );
}

function scriptTargets({ source, name, installed, folder, outline }: Code): ScriptTarget[] {
  const path = fromScript(folder, source).split("/").map(encodeURIComponent).join("/");
  const from = JSON.stringify(installed ? source : path.startsWith("../") ? path : `./${path}`);
  const [head = "", member = ""] = (name || (outline?.target.name ?? "")).split(".");
  const exported = /^[\w$]+$/.test(head) && head !== "default" && (name !== "" || member === "") ? head : "subject";
  const own = localName(exported);
  const renamed = (sign: string) => (own === exported ? own : `${exported}${sign}${own}`);
  const inside = name.includes(".") && !outline?.method ? `.${identifier(member)}` : "";
  const callee = outline ? `${outline.isClass ? "new " : ""}${own}${inside}` : `${own}.create`;
  const named = (names: readonly string[]) =>
    names.length > 0 ? [`import { ${names.join(", ")} } from ${from};`] : [];
  return [
    { callee, importing: (classes) => named([renamed(" as "), ...classes]) },
    { callee, importing: (classes) => [`import ${own} from ${from};`, ...named(classes)] },
    {
      callee,
      importing: (classes) => [
        `import exported from ${from};`,
        `const { ${[renamed(": "), ...classes].join(", ")} } = exported;`,
      ],
    },
    { callee, importing: () => [`import exported from ${from};`, `const ${own} = exported.default;`] },
  ];
}

export function scriptWays(code: Code): Ways {
  return (config) =>
    scriptTargets(code).map((target) =>
      readingsOf(code, config).flatMap(({ recipe, answer }) => scriptCallings(recipe, answer, config, target)),
    );
}
