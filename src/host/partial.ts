// Loads one definition of a script. Each statement that can affect it runs, in order.
import { basename } from "node:path";
import { setTimeout } from "node:timers/promises";
import { runInNewContext, runInThisContext } from "node:vm";
import type { AnyNode } from "acorn";
import { messageOf, SetupError } from "../../base/errors.ts";
import { guard } from "../launch/guard-state.ts";
import type { Outline } from "../languages/outline.ts";
import { Needs } from "./needs.ts";
import { doesWork, dotted, nodesRunBy, type SourceFile, specifiersIn } from "./source-file.ts";
import { type Statement, Statements } from "./statements.ts";

/** What a module may declare of itself. */
const DECLARED = ["claims", "accepts"];
/** A whole experiment may touch what the definition reads. These are the milliseconds that we wait for such statements. */
const [FOR_A_CHANGE, FOR_ALL_DOUBTFUL, FOR_ONE_MORE] = [10_000, 1000, 100];

export type Part = Pick<Outline, "statements" | "notRun" | "writesAtImport">;

const awaits = (node: AnyNode) =>
  nodesRunBy(node).some((one) => one.type === "AwaitExpression" || ("await" in one && one.await));

/** What Node gives to a module, for a text that is run outside of one. */
function surroundings(file: string, text: string): string[] {
  const path = `require.resolve(${JSON.stringify(`./${basename(file)}`)})`;
  const [folder, url] = [`require("node:path").dirname(${path})`, `require("node:url").pathToFileURL(${path}).href`];
  return [
    [/__filename/, `var __filename = ${path};`] as const,
    [/__dirname/, `var __dirname = ${folder};`] as const,
    [/importMeta/, `var importMeta = { url: ${url}, filename: ${path}, dirname: ${folder} };`] as const,
    [/\b(?:module|exports)\b/, "var exports = {}, module = { exports };"] as const,
  ].flatMap(([mention, line]) => (mention.test(text) ? [line] : []));
}

export class Script {
  private readonly file: SourceFile;
  private readonly wanted: string;
  private readonly statements: Statements;
  private readonly failures = new Map<Statement, string>();
  private readonly writing = new Set<Statement>();
  private msLeft = FOR_ALL_DOUBTFUL;

  constructor(file: SourceFile, wanted: string) {
    this.file = file;
    this.wanted = wanted;
    this.statements = new Statements(file, wanted);
  }

  get defined(): string[] {
    const own = this.statements.all.filter(({ node }) =>
      /Function|Class/.test((("init" in node && node.init) || node).type),
    );
    return [...new Set([...this.file.exports.keys(), ...own.flatMap(({ declares }) => declares.map(dotted))])];
  }

  /** The expression that gives a name its value. An inner definition hides an outer one. */
  private valueOf(name: string): AnyNode | undefined {
    const declared = this.statements.all.flatMap(({ declares }) => declares).findLast((id) => dotted(id) === name);
    return this.file.exports.get(name) ?? declared;
  }

  get hasDefinition(): boolean {
    return this.valueOf(this.wanted) !== undefined;
  }

  /** It exports the definition, and all the work that it does goes into its exports. */
  get isModule(): boolean {
    const { exports } = this.file;
    const [goal] = [exports.get(this.wanted) ?? []].flat().map((value) => this.statements.statement(value));
    const needed =
      goal &&
      new Needs(this.statements, goal).of([...exports.values()].map((value) => this.statements.statement(value)));
    const isUsed = (one: Statement) => one.declares.length > 0 && needed.has(one);
    return !!goal && this.statements.all.every((one) => !doesWork(one.node) || isUsed(one));
  }

  async load(require: (name: string) => unknown): Promise<{ exports: Record<string, unknown>; part: Part }> {
    const { statements, wanted } = this;
    const classes = statements.all.flatMap(({ node }) =>
      node.type === "ClassDeclaration" && node.id && !node.superClass ? [node.id.name] : [],
    );
    const goals = new Map(
      [wanted, ...classes, ...DECLARED].flatMap((name) => {
        const value = this.valueOf(name);
        return value ? [[name, statements.statement(value)] as const] : [];
      }),
    );
    const [goal] = goals.values();
    const needs = new Needs(statements, goal);
    const matters = new Set([...needs.essential, ...needs.doubtful()]);
    const hints = needs.of(goals.values());
    const chosen = statements.all.filter((one) => matters.has(one) || hints.has(one));
    this.missParameters([...needs.essential]);

    const exports = await this.run(chosen, goals, needs.essential, require);
    const harmless = chosen.filter(
      (one) => needs.essential.has(one) || !(this.failures.has(one) || this.writing.has(one)),
    );
    const kept = [...goals].filter(([, one]) =>
      [...needs.of([one])].every((other) => other === one || harmless.includes(other)),
    );
    const text = await this.textOf(harmless, new Map(kept), (one) => this.plain(one));
    const notRun = [...this.failures].filter(([one]) => matters.has(one)).map(([, reason]) => reason);
    const writesAtImport = [...needs.essential].some((one) => this.writing.has(one));
    return { exports, part: { statements: text.trimEnd().split("\n"), notRun, writesAtImport } };
  }

  /** A definition inside a function may use that function's parameters. It is then missed only by the line that does. */
  private missParameters(essential: readonly Statement[]): void {
    const isInside = (id: AnyNode) => essential.some(({ node }) => id.start >= node.start && id.end <= node.end);
    for (const id of essential.flatMap(({ reads }) => [...reads]))
      if (typeof id !== "string" && this.statements.parameters.has(id) && !isInside(id) && !(dotted(id) in globalThis))
        Object.defineProperty(globalThis, dotted(id), {
          get() {
            throw new SetupError(
              `It reads "${dotted(id)}", which only the function around it is given (line ${this.file.lineOf(id)}).`,
            );
          },
        });
  }

  private plain({ node }: Statement): string {
    return node.type === "VariableDeclarator" ? `var ${this.file.textOf(node)};` : `${this.file.textOf(node)}\n;`;
  }

  /** Its declarations are moved out, so that it can run inside a function. */
  private attempted(statement: Statement, k: number): string {
    const { node, declares } = statement;
    const text = this.file.textOf(node.type === "ExpressionStatement" ? node.expression : node);
    if (node.type === "FunctionDeclaration") return text;
    const isBare = node.type === "VariableDeclarator" && !node.init;
    const assigned = node.type === "ClassDeclaration" ? `${dotted(declares[0])} = ${text}` : text;
    const isExpression = /^(?:ExpressionStatement|VariableDeclarator|ClassDeclaration)$/.test(node.type);
    // A `var` inside another statement belongs to the script, so that statement cannot be moved.
    if (!isExpression && declares.length > 0)
      return `try { ${text} } catch (error) { await paretocheckAttempt(${k}, () => { throw error; }); }`;
    const body = isExpression ? `(${assigned})` : `{ ${text} }`;
    const hoisted = declares.length > 0 ? `var ${declares.map(dotted).join(", ")};` : "";
    return isBare
      ? hoisted
      : `${hoisted} await paretocheckAttempt(${k}, ${awaits(node) ? "async " : ""}() => ${body});`;
  }

  /** The body of a function of `exported` and `require`. */
  private async textOf(
    chosen: readonly Statement[],
    goals: ReadonlyMap<string, Statement>,
    written: (statement: Statement, k: number) => string,
  ): Promise<string> {
    const { file } = this;
    const isImport = ({ node }: Statement) => node.type === "ImportDeclaration";
    const given = [...goals].map(([name, { node }]) =>
      node.type === "Property" ? file.textOf(node) : `${JSON.stringify(name)}: ${file.textOf(node)}`,
    );
    let body = `Object.assign(paretocheckExports, { ${given.join(", ")} });`;
    for (let depth = Math.max(0, ...chosen.map((one) => one.depth)); depth >= 0; depth--) {
      const lines = chosen.flatMap((one, k) => (one.depth === depth && !isImport(one) ? [written(one, k)] : []));
      body = `${depth > 0 ? "await" : "paretocheckReturns ="} (async () => {\n${lines.join("\n")}\n${body}\n})();`;
    }
    const imports = chosen.filter(isImport).map(({ node }) => file.textOf(node));
    const { transform } = await import("esbuild");
    const { code } = await transform([...imports, body].join("\n"), {
      format: "cjs",
      define: { "import.meta": "importMeta" },
    });
    const isStrict = file.program.sourceType === "module" || /^\s*["']use strict/.test(file.text);
    const text = code.replaceAll("paretocheckExports", "exported").replace("paretocheckReturns =", "return");
    return [...(isStrict ? ['"use strict";'] : []), ...surroundings(file.path, text), text].join("\n");
  }

  private async run(
    chosen: readonly Statement[],
    goals: ReadonlyMap<string, Statement>,
    essential: ReadonlySet<Statement>,
    require: (name: string) => unknown,
  ): Promise<Record<string, unknown>> {
    const failed = (statement: Statement, said: string) => {
      const reason = `line ${this.file.lineOf(statement.node)} of ${basename(this.file.path)} could not run: ${said.split("\n")[0]}`;
      if (essential.has(statement)) throw new SetupError(reason);
      this.failures.set(statement, reason);
    };
    const attempt = async (k: number, job: () => unknown) => {
      const [statement, start, { changes }, refusals] = [chosen[k], Date.now(), guard, guard.refusals.length];
      const isEssential = essential.has(statement);
      const isLimited = doesWork(statement.node) && !(isEssential && statement.declares.length > 0);
      const ms = isEssential ? FOR_A_CHANGE : Math.max(this.msLeft, FOR_ONE_MORE);
      const error = await failureOf(job, isLimited ? ms : undefined);
      if (isLimited && !isEssential) this.msLeft -= Date.now() - start;
      if (guard.changes > changes) this.writing.add(statement);
      const [refused] = guard.refusals.splice(refusals);
      const said = refused ? `paretocheck does not let code ${refused}` : error;
      if (said !== undefined) failed(statement, said);
    };
    const imported = (name: string) => {
      const users = chosen.filter(({ node }) => node.type === "ImportDeclaration" && specifiersIn(node).includes(name));
      const { changes } = guard;
      try {
        return require(name);
      } catch (error) {
        if (users.length === 0) throw error;
        for (const user of users) failed(user, messageOf(error));
        return {};
      } finally {
        if (guard.changes > changes) for (const user of users) this.writing.add(user);
      }
    };
    const text = await this.textOf(chosen, goals, (one, k) => this.attempted(one, k));
    const start = runInThisContext(
      `(exported, require, paretocheckAttempt) => {${text}\n}`,
      `part of ${basename(this.file.path)}`,
    ) as (...given: unknown[]) => Promise<void>;
    const exports = {};
    await start(exports, Object.assign(imported, require), attempt);
    return exports;
  }
}

async function failureOf(job: () => unknown, ms: number | undefined): Promise<string | undefined> {
  const [exit, tooLong] = [process.exit.bind(process), "we stopped it, because it ran for too long"];
  process.exit = () => {
    throw new Error("it ends the program");
  };
  try {
    const done = Promise.resolve(ms === undefined ? job() : runInNewContext("job()", { job }, { timeout: ms })).then(
      () => undefined,
    );
    return await (ms === undefined ? done : Promise.race([done, setTimeout(ms, tooLong, { ref: false })]));
  } catch (error) {
    return (error as { code?: string } | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT"
      ? tooLong
      : messageOf(error);
  } finally {
    process.exit = exit;
  }
}
