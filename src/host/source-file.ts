// A JavaScript or TypeScript file as a syntax tree, with what it exports and imports. Nothing is run.
import { existsSync, readFileSync, statSync } from "node:fs";
import { SourceMap, type SourceMapPayload } from "node:module";
import { dirname, resolve } from "node:path";
import { type AnyNode, parse, type Program } from "acorn";

/** A module that calls only these just defines things. */
const HARMLESS =
  /^(?:require(?:\..*)?|createRequire|fileURLToPath|(?:path\.)?(?:join|dirname|resolve)|(?:Object|Math|Symbol|Number|Array)(?:\.\w+)?|(?:Weak)?(?:Map|Set)|\w+Array|RegExp|URL|from[A-Z]\w+|__\w+)$/;
const MAIN_GUARD = /require\.main|import\.meta\.main|process\.argv\[1\]|!\s*module\.parent/;
const ENDINGS = ["", ".js", ".mjs", ".cjs", ".ts", ".tsx", "/index.js", "/index.ts"];

export const definesFunction = ({ type }: AnyNode) => type.includes("Function");

export function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node)
    .flat()
    .filter((child): child is AnyNode => typeof (child as AnyNode | null)?.type === "string");
}

export function allNodesIn(node: AnyNode): AnyNode[] {
  return [node, ...childrenOf(node).flatMap(allNodesIn)];
}

/** Those that run when it does. A function that is only defined does not. */
export function nodesRunBy(node: AnyNode): AnyNode[] {
  if (definesFunction(node) || (node.type === "PropertyDefinition" && !node.static)) return [];
  const isCall = node.type === "CallExpression" || node.type === "NewExpression";
  return [node, ...childrenOf(node).flatMap((child) => (isCall ? allNodesIn(child) : nodesRunBy(child)))];
}

/** Gives a.b for `a.b`, `a.b[0]` and `a().b`. */
export function dotted(node: AnyNode): string {
  if (node.type === "MemberExpression") return dotted(node.object) + (node.computed ? "" : `.${dotted(node.property)}`);
  if (node.type === "CallExpression" || node.type === "NewExpression") return dotted(node.callee);
  if (node.type === "ChainExpression") return dotted(node.expression);
  return node.type === "Identifier" ? node.name : node.type === "Literal" ? String(node.value) : "";
}

export function doesWork(statement: AnyNode): boolean {
  const isCall = ({ type }: AnyNode) => /^(?:Call|New|Import)Expression/.test(type);
  const outside = (node: AnyNode): AnyNode[] =>
    definesFunction(node) ? [] : [node, ...childrenOf(node).flatMap(outside)];
  const running = new Set(nodesRunBy(statement));
  return outside(statement).some((node) => running.has(node) && isCall(node) && !HARMLESS.test(dotted(node)));
}

/** What it imports or requires. */
export function specifiersIn(statement: AnyNode): string[] {
  return nodesRunBy(statement).flatMap((node) => {
    const isRequire = node.type === "CallExpression" && dotted(node.callee) === "require";
    const given = isRequire ? node.arguments.at(0) : "source" in node ? node.source : undefined;
    return given?.type === "Literal" ? [String(given.value)] : [];
  });
}

function exportsIn(node: AnyNode): (readonly [string, AnyNode])[] {
  const bundle = (value: AnyNode) =>
    (value.type === "ObjectExpression" ? value.properties : []).flatMap((one) =>
      one.type === "Property" ? [[dotted(one.key), one.method ? one : one.value] as const] : [],
    );
  const whole = (value: AnyNode) => {
    const parts = bundle(value);
    return parts.length === 0 || parts.some(([name]) => name === "create") ? [["default", value] as const] : parts;
  };
  if (node.type === "ExportDefaultDeclaration")
    return whole(("id" in node.declaration && node.declaration.id) || node.declaration);
  if (node.type === "ExportNamedDeclaration" && !node.source) {
    const { declaration: own, specifiers } = node;
    const names = own?.type === "VariableDeclaration" ? own.declarations.map(({ id }) => id) : own ? [own.id] : [];
    const declared = names.flatMap(allNodesIn).filter(({ type }) => type === "Identifier");
    return [
      ...declared.map((id) => [dotted(id), id] as const),
      ...specifiers.map(({ exported, local }) => [dotted(exported), local] as const),
    ];
  }
  if (node.type !== "AssignmentExpression") return [];
  const [isExport, name] = /^(?:module\.)?exports(?:\.([\w$]+))?$/.exec(dotted(node.left)) ?? [];
  return isExport ? (name ? [[name, node.right]] : whole(node.right)) : [];
}

export class SourceFile {
  readonly path: string;
  readonly text: string;
  readonly program: Program;
  /** Each exported name, with the expression that gives its value. */
  readonly exports: ReadonlyMap<string, AnyNode>;
  private readonly map: SourceMap | undefined;

  private constructor(path: string, text: string, map?: string) {
    this.path = path;
    this.text = text;
    this.map = map ? new SourceMap(JSON.parse(map) as SourceMapPayload) : undefined;
    const options = { ecmaVersion: "latest", allowReturnOutsideFunction: true, ranges: true, locations: true } as const;
    try {
      this.program = parse(text, { ...options, sourceType: "script" });
    } catch {
      this.program = parse(text, { ...options, sourceType: "module" });
    }
    this.exports = new Map(this.program.body.flatMap(nodesRunBy).flatMap(exportsIn));
  }

  /** Undefined if it cannot be parsed. The interpreter then says why. */
  static async read(path: string): Promise<SourceFile | undefined> {
    try {
      const source = readFileSync(path, "utf8");
      const loader = path.endsWith("x") ? "tsx" : path.endsWith("ts") ? "ts" : undefined;
      if (!loader) return new SourceFile(path, source);
      const { code, map } = await (await import("esbuild")).transform(source, { loader, sourcemap: true });
      return new SourceFile(path, code, map);
    } catch {
      return undefined;
    }
  }

  get doesWork(): boolean {
    return this.program.body.some((statement) => !this.isMainGuard(statement) && doesWork(statement));
  }

  /** It may export names that only running it would show. */
  get hasHiddenExports(): boolean {
    const isUnread = (statement: AnyNode) =>
      statement.type.startsWith("Export")
        ? specifiersIn(statement).length > 0
        : /\bexports\b/.test(this.textOf(statement)) && nodesRunBy(statement).flatMap(exportsIn).length === 0;
    return this.exports.has("default") || this.program.body.some(isUnread);
  }

  textOf({ start, end }: AnyNode): string {
    return this.text.slice(start, end);
  }

  /** In the user's file, before its types were taken out. */
  lineOf({ loc }: AnyNode): number {
    const { line = 1, column = 0 } = loc?.start ?? {};
    const entry = this.map?.findEntry(line - 1, column);
    return entry && "originalLine" in entry ? entry.originalLine + 1 : line;
  }

  isMainGuard(statement: AnyNode): boolean {
    return statement.type === "IfStatement" && MAIN_GUARD.test(this.textOf(statement.test));
  }

  /** Whether importing it would run a script: itself, or another file of the project. */
  async leadsToWork(seen = new Set([this.path])): Promise<boolean> {
    if (this.doesWork) return true;
    for (const specifier of this.program.body.flatMap(specifiersIn).filter((one) => /^[./]/.test(one))) {
      const stem = resolve(dirname(this.path), specifier);
      const path = [...ENDINGS.map((ending) => stem + ending), stem.replace(/js$/, "ts")].find(
        (one) => existsSync(one) && statSync(one).isFile(),
      );
      if (!path || seen.has(path) || path.endsWith(".json")) continue;
      seen.add(path);
      if ((await (await SourceFile.read(path))?.leadsToWork(seen)) ?? true) return true;
    }
    return false;
  }
}
