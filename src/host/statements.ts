// What each statement around a definition declares, reads and is seen to change. Nothing is run.
import type { AnyNode } from "acorn";
import { analyze } from "eslint-scope";
import { allNodesIn, childrenOf, dotted, nodesRunBy, type SourceFile } from "./source-file.ts";

/** A declared variable is known by the node that declares it, and a global one by its name. */
export type Variable = AnyNode | string;

/** Stands for prototypes, the working folder and the like, which any code may depend on. */
export const PROCESS = "<process>";
const SETS_UP_PROCESS = /^[A-Z]\w*\.prototype\.|^process\.(?:chdir|env)|(?:^|\.)mkdirSync$|^eval$/;
const ONLY_SHOWS = /\.(?:log|info|warn|error|debug|write|save|print|show|plot|render|forEach|end|close)\w*$/;
const CHANGES_ARGUMENT =
  /^(?:Object|Reflect)\.(?:assign|defineProperty|defineProperties|set|setPrototypeOf|deleteProperty)$/;

export interface Statement {
  /** One variable of a declaration counts as a statement. */
  readonly node: AnyNode;
  /** How many blocks are around it. */
  readonly depth: number;
  readonly declares: readonly AnyNode[];
  readonly reads: ReadonlySet<Variable>;
  /** As it runs, and not when its functions are called. */
  readonly readsNow: ReadonlySet<Variable>;
}

function namesIn(pattern: AnyNode): AnyNode[] {
  if (pattern.type === "Identifier") return [pattern];
  if (pattern.type === "AssignmentPattern") return namesIn(pattern.left);
  return (pattern.type === "Property" ? [pattern.value] : childrenOf(pattern)).flatMap(namesIn);
}

function declaredBy(node: AnyNode): AnyNode[] {
  if (node.type === "ImportDeclaration") return node.specifiers.map(({ local }) => local);
  if (node.type === "VariableDeclarator") return namesIn(node.id);
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") return node.id ? [node.id] : [];
  const hoisted = nodesRunBy(node).flatMap((one) =>
    one.type === "VariableDeclaration" && one.kind === "var" ? one.declarations : [],
  );
  return hoisted.flatMap(declaredBy);
}

function partsOf(statement: AnyNode): AnyNode[] {
  if (statement.type === "VariableDeclaration") return statement.declarations;
  if (statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration")
    return statement.declaration && declaredOrListed(statement.declaration) ? partsOf(statement.declaration) : [];
  return /^(?:Export|Return|Empty)/.test(statement.type) ? [] : [statement];
}

const declaredOrListed = (node: AnyNode) =>
  node.type === "VariableDeclaration" || (node.type.endsWith("Declaration") && declaredBy(node).length > 0);

/** The statements of each block around the definition, from the outermost in. It may be inside another function. */
function blocksAround(node: AnyNode, wanted: string): AnyNode[][] | undefined {
  const own = node.type === "Program" || node.type === "BlockStatement" ? [node.body.flatMap(partsOf)] : [];
  if (own[0]?.flatMap(declaredBy).some((id) => dotted(id) === wanted)) return own;
  for (const child of childrenOf(node)) {
    const inner = blocksAround(child, wanted);
    if (inner) return [...own, ...inner];
  }
  return undefined;
}

/** The nodes whose object, or a part of it, the expression may give. */
function rootsOf(node: AnyNode): AnyNode[] {
  if (node.type === "Identifier") return [node];
  if (node.type === "MemberExpression")
    return /^global(?:This)?$|^window$/.test(dotted(node.object)) ? [node.property] : rootsOf(node.object);
  if (node.type === "CallExpression") return dotted(node).endsWith(".get") ? rootsOf(node.callee) : [];
  const passesOn = /^(?:Conditional|Logical|Chain|Array)Expression|Pattern$|^Property$/.test(node.type);
  return passesOn ? childrenOf(node).flatMap(rootsOf) : [];
}

export class Statements {
  readonly all: readonly Statement[];
  /** The parameters of the functions around the definition, which nobody has given. */
  readonly parameters = new Set<Variable>();
  private readonly variables = new Map<AnyNode, Variable>();
  /** For each variable, those that its value may come from. */
  private readonly origins = new Map<Variable, Variable[]>();

  constructor(file: SourceFile, wanted: string) {
    const { program } = file;
    const options = {
      ecmaVersion: 2025,
      sourceType: program.sourceType,
      nodejsScope: program.sourceType !== "module",
    } as const;
    for (const { variables, references } of analyze(program as never, options).scopes) {
      for (const { identifiers, defs } of variables) {
        // A class has its name twice: outside, and inside itself.
        for (const id of identifiers) this.variables.set(id as AnyNode, identifiers[0] as AnyNode);
        if (defs[0]?.type === "Parameter") this.parameters.add(identifiers[0] as AnyNode);
      }
      for (const { identifier, resolved } of references)
        this.variables.set(identifier as AnyNode, (resolved?.identifiers[0] as AnyNode | undefined) ?? identifier.name);
    }
    const blocks = (!file.exports.has(wanted) && blocksAround(program, wanted)) || [program.body.flatMap(partsOf)];
    const isAround = (node: AnyNode, depth: number) =>
      blocks[depth + 1]?.some(({ start }) => start >= node.start && start < node.end);
    this.all = blocks.flatMap((nodes, depth) =>
      nodes
        .filter((node) => !file.isMainGuard(node) && !isAround(node, depth))
        .map((node) => this.statement(node, depth)),
    );
    this.noteOrigins(allNodesIn(program));
  }

  statement(node: AnyNode, depth = 0): Statement {
    const declares = declaredBy(node);
    const read = (nodes: AnyNode[]) =>
      new Set(
        nodes.filter((one) => one === node || !declares.includes(one)).flatMap((one) => this.variables.get(one) ?? []),
      );
    return { node, depth, declares, reads: read(allNodesIn(node)), readsNow: read(nodesRunBy(node)) };
  }

  variableOf(node: AnyNode): Variable {
    return this.variables.get(node) ?? dotted(node);
  }

  private noteOrigins(nodes: readonly AnyNode[]): void {
    const note = (pattern: AnyNode | undefined, value: AnyNode | null | undefined) => {
      const origins = value ? rootsOf(value).map((root) => this.variableOf(root)) : [];
      for (const variable of pattern ? namesIn(pattern).map((id) => this.variableOf(id)) : [])
        this.origins.set(variable, [...(this.origins.get(variable) ?? []), ...origins]);
    };
    const functions = new Map<Variable, AnyNode>();
    for (const node of nodes) {
      if (node.type === "FunctionDeclaration" && node.id) functions.set(this.variableOf(node.id), node);
      if (node.type === "VariableDeclarator" && node.init) functions.set(this.variableOf(node.id), node.init);
    }
    for (const node of nodes) {
      if (node.type === "VariableDeclarator") note(node.id, node.init);
      if (node.type === "ForOfStatement") note(node.left, node.right);
      if (node.type === "AssignmentExpression" && node.left.type === "Identifier") note(node.left, node.right);
      const called = node.type === "CallExpression" && functions.get(this.variableOf(node.callee));
      if (called && "params" in called) node.arguments.forEach((argument, k) => note(called.params[k], argument));
    }
  }

  /** `isLibrary` is for variables whose methods are mostly not called to change them, such as `console`. */
  changedBy(nodes: readonly AnyNode[], isLibrary: (variable: Variable, call: string) => boolean): Set<Variable> {
    const [rebound, changed] = [new Set<Variable>(), new Set<Variable>()];
    for (const node of nodes) {
      const isDeleted = node.type === "UnaryExpression" && node.operator === "delete";
      const stored =
        node.type === "AssignmentExpression"
          ? node.left
          : node.type === "UpdateExpression" || isDeleted
            ? node.argument
            : undefined;
      const given =
        node.type === "CallExpression" && CHANGES_ARGUMENT.test(dotted(node)) ? node.arguments.at(0) : undefined;
      for (const target of [stored ?? [], given ?? []].flat())
        for (const root of rootsOf(target)) (root === stored ? rebound : changed).add(this.variableOf(root));
      // A call whose answer is not used is there for its effect.
      const call =
        node.type === "ExpressionStatement" && node.expression.type === "CallExpression" ? node.expression : undefined;
      for (const variable of call ? rootsOf(call.callee).map((root) => this.variableOf(root)) : [])
        if (call && !ONLY_SHOWS.test(dotted(call)) && !isLibrary(variable, dotted(call))) changed.add(variable);
      if ([stored, call].some((one) => one && SETS_UP_PROCESS.test(dotted(one)))) rebound.add(PROCESS);
    }
    for (const variable of changed) for (const origin of this.origins.get(variable) ?? []) changed.add(origin);
    return new Set([...rebound, ...changed]);
  }
}
