// Loads one definition of a script, and what it depends on. The rest of the script is not run.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { type AnyNode, parse, type Program } from "acorn";

const PURE = (body: string) => `/* @__PURE__ */ (() => { ${body} })()`;
/** What a module may declare of itself. */
const DECLARED = ["claims", "accepts"];

function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node)
    .flat()
    .filter((child): child is AnyNode => typeof (child as AnyNode | null)?.type === "string");
}

function boundBy(pattern: AnyNode): string[] {
  if (pattern.type === "Identifier") return [pattern.name];
  if (pattern.type === "AssignmentPattern") return boundBy(pattern.left);
  return (pattern.type === "Property" ? [pattern.value] : childrenOf(pattern)).flatMap(boundBy);
}

function unexported(statement: AnyNode): AnyNode {
  const isExport = statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration";
  return (isExport && statement.declaration) || statement;
}

function namesDeclaredBy(statement: AnyNode): string[] {
  if (statement.type === "VariableDeclaration") return statement.declarations.flatMap(({ id }) => boundBy(id));
  const isNamed = statement.type === "FunctionDeclaration" || statement.type === "ClassDeclaration";
  return isNamed && statement.id ? [statement.id.name] : [];
}

/** The statements of each block around the definition, from the outermost in. It may be inside another function. */
function blocksAround(node: AnyNode, wanted: string): AnyNode[][] | undefined {
  const own = node.type === "Program" || node.type === "BlockStatement" ? [node.body.map(unexported)] : [];
  if (own[0]?.some((statement) => namesDeclaredBy(statement).includes(wanted))) return own;
  for (const child of childrenOf(node)) {
    const inner = blocksAround(child, wanted);
    if (inner) return [...own, ...inner];
  }
  return undefined;
}

export class Script {
  private readonly file: string;
  private readonly text: string;
  private readonly wanted: string;
  private readonly program: Program;
  private readonly blocks: AnyNode[][];

  private constructor(file: string, text: string, wanted: string) {
    this.file = file;
    this.text = text;
    this.wanted = wanted;
    this.program = parse(text, { ecmaVersion: "latest", sourceType: "module", allowReturnOutsideFunction: true });
    this.blocks = blocksAround(this.program, wanted) ?? [];
  }

  /** Undefined if the file does not define that name, or cannot be parsed. */
  static async defining(file: string, wanted: string): Promise<Script | undefined> {
    try {
      const source = readFileSync(file, "utf8");
      const loader = file.endsWith("x") ? "tsx" : file.endsWith("ts") ? "ts" : undefined;
      const text = loader ? (await (await import("esbuild")).transform(source, { loader })).code : source;
      const script = new Script(file, text, wanted);
      return script.blocks.length > 0 ? script : undefined;
    } catch {
      return undefined;
    }
  }

  /** Importing it would call something, and not only define things. */
  get doesWork(): boolean {
    const defines = ({ type }: AnyNode) => /Declaration$|^EmptyStatement/.test(type);
    const isSetting = (node: AnyNode) =>
      node.type === "ExpressionStatement" && /^(?:Assignment|Literal)/.test(node.expression.type);
    return !this.program.body.every((statement) => defines(statement) || isSetting(statement));
  }

  /** A CommonJS module that exports the definition. */
  async part(): Promise<string> {
    const statements = this.blocks.flat();
    const kept = await this.shaken([]);
    const changed = statements
      .flatMap(namesDeclaredBy)
      .filter((name) => new RegExp(String.raw`\b(?:var|function) ${name.replaceAll("$", "\\$")}\b`).test(kept));
    const needed = this.blocks[0].filter(
      (statement) => namesDeclaredBy(statement).length === 0 && this.changes(statement, changed),
    );
    return needed.length > 0 ? this.shaken(needed) : kept;
  }

  private source({ start, end }: AnyNode): string {
    return this.text.slice(start, end);
  }

  /** Whether the statement, or a function that it calls, fills in one of these variables. */
  private changes(statement: AnyNode, names: readonly string[]): boolean {
    if (/^(?:Import|Export)/.test(statement.type)) return false;
    const own = this.source(statement);
    const called = this.blocks[0].filter((other) => namesDeclaredBy(other).some((name) => own.includes(`${name}(`)));
    const text = [statement, ...called].map((node) => this.source(node)).join("\n");
    const filled =
      /(?<![.\w$]|(?:const|let|var) )([\w$]+)(?:\.[\w$]+|\[[^\]]*\])*(?:\s*[-+*/]?=(?![=>])|\.(?:push|set|add)\()/g;
    return [...text.matchAll(filled)].some(([, name]) => names.includes(name));
  }

  /** Each definition is marked as having no effects, so that the bundler drops those that are not used. */
  private definitions(statement: AnyNode): (readonly [name: string, text: string])[] {
    if (statement.type === "FunctionDeclaration")
      return namesDeclaredBy(statement).map((name) => [name, this.source(statement)]);
    const parts = statement.type === "VariableDeclaration" ? statement.declarations : [statement];
    return parts.flatMap((part) => {
      const isVariable = part.type === "VariableDeclarator";
      // A part cannot await. If it needs such a value it fails to load, and the whole module is loaded instead.
      const isAwaited = isVariable && /await\b/.test(this.source(part)) && !part.init?.type.includes("Function");
      const isFunction = isVariable && part.id.type === "Identifier" && part.init?.type.includes("Function");
      const declared = isAwaited
        ? `throw new Error("It needs a value that is awaited.");`
        : `${isVariable ? "var " : ""}${this.source(part)};`;
      return (isVariable ? boundBy(part.id) : namesDeclaredBy(part)).map(
        (name) => [name, isFunction ? declared : `var ${name} = ${PURE(`${declared} return ${name};`)};`] as const,
      );
    });
  }

  private async shaken(further: readonly AnyNode[]): Promise<string> {
    const statements = this.blocks.flat();
    // An inner definition hides an outer one of the same name.
    const defined = new Map(statements.flatMap((statement) => this.definitions(statement)));
    const classes = statements
      .filter((one) => one.type === "ClassDeclaration" && !one.superClass)
      .flatMap(namesDeclaredBy);
    const exported = new Set([this.wanted, ...classes, ...DECLARED.filter((name) => defined.has(name))]);
    const contents = [
      ...statements.filter(({ type }) => type === "ImportDeclaration").map((statement) => this.source(statement)),
      ...defined.values(),
      ...further.map((statement) => `try { ${this.source(statement)} } catch {}`),
      `Object.assign(paretocheckExports, { ${[...exported].join(", ")} });`,
    ].join("\n");
    const { outputFiles } = await (
      await import("esbuild")
    ).build({
      stdin: { contents, resolveDir: dirname(this.file) },
      bundle: true,
      write: false,
      format: "cjs",
      platform: "node",
      logLevel: "silent",
      plugins: [
        {
          name: "imports",
          setup: (build) =>
            build.onResolve({ filter: /./ }, ({ path }) => ({ path, external: true, sideEffects: false })),
        },
      ],
    });
    return outputFiles[0].text.replaceAll("paretocheckExports", "exported").replace(/^\/\/ <stdin>\n/m, "");
  }
}
