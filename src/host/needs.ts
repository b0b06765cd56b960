// Sorts the statements of a script by what they can do to one definition. It runs none of them.
// A statement is essential if it is seen to give or change something that the definition reads. It is doubtful if it only
// touches such a thing. Both kinds are run, with what they need in turn. The others cannot affect the definition.
import { allNodesIn, doesWork, dotted, definesFunction, nodesRunBy, specifiersIn } from "./source-file.ts";
import { PROCESS, type Statement, type Statements, type Variable } from "./statements.ts";

const CONFIGURES = /(?:^|[._])(?:set|config|init|load|use|enable|disable|update|add|push|regist)/i;
const ONLY_RECORDS = /^[\w$]+\.(?:push|log|write|debug|info|warn|error)$/;

const meets = <Item>(a: Iterable<Item>, b: ReadonlySet<Item>) => [...a].some((one) => b.has(one));
const isLocal = ({ node }: Statement) => specifiersIn(node).some((specifier) => /^[./]/.test(specifier));
const isImport = ({ node }: Statement) => specifiersIn(node).length > 0;

/** What it declares is a plain function, a number or a text, which no code changes by accident. */
function isFixed({ node }: Statement): boolean {
  const value = node.type === "VariableDeclarator" ? node.init : node;
  const isSimple = (type: string) => /^(?:Literal|UnaryExpression|BinaryExpression)$/.test(type);
  return !!value && (definesFunction(value) || allNodesIn(value).every(({ type }) => isSimple(type)));
}

function filesIn({ node }: Statement): string[] {
  const texts = allNodesIn(node).flatMap((one) =>
    one.type === "Literal" && typeof one.value === "string" ? [one.value] : [],
  );
  return texts.flatMap((text) => /^[\w./\\ -]{0,200}?([\w-]+\.[a-z]\w{0,6})$/i.exec(text)?.[1] ?? []);
}

export class Needs {
  readonly essential: ReadonlySet<Statement>;
  private readonly statements: Statements;
  private readonly sources = new Map<Variable, Statement[]>();
  private readonly changes = new Map<Statement, ReadonlySet<Variable>>();
  private readonly target: ReadonlySet<Variable>;

  /** `goal` reads the definition. */
  constructor(statements: Statements, goal: Statement) {
    this.statements = statements;
    for (const one of statements.all)
      for (const variable of this.declaredBy(one))
        this.sources.set(variable, [...(this.sources.get(variable) ?? []), one]);
    this.target = goal.readsNow;
    const ignored = this.reached(goal.reads);
    for (const one of statements.all) {
      const called = [...this.reached(one.readsNow)].filter((other) => !ignored.has(other));
      const nodes = [...nodesRunBy(one.node), ...called.filter(isDefinition).flatMap(({ node }) => allNodesIn(node))];
      const changed = statements.changedBy(nodes, (variable, call) => this.isLibrary(variable, call));
      // All modules of the user's project count as one, since each may import the others.
      const locals = statements.all.filter(isLocal).flatMap((other) => this.declaredBy(other));
      const mentioned = new Set([PROCESS, ...[one, ...this.reached(one.readsNow)].flatMap(({ reads }) => [...reads])]);
      const known = [...changed].filter((variable) => typeof variable === "string" || mentioned.has(variable));
      this.changes.set(one, new Set([...known, ...(meets(locals, changed) ? locals : [])]));
    }
    this.essential = this.of([goal]);
  }

  private declaredBy({ declares }: Statement): Variable[] {
    return declares.map((id) => this.statements.variableOf(id));
  }

  private isLibrary(variable: Variable, call: string): boolean {
    const [source] = this.sources.get(variable) ?? [];
    if (source && isLocal(source)) return !CONFIGURES.test(call);
    return typeof variable === "string" || !call.includes(".") || (source !== undefined && isImport(source));
  }

  /** The statements that these variables were made from, or may use. */
  private reached(variables: Iterable<Variable>, avoiding: ReadonlySet<Variable> = new Set()): Set<Statement> {
    const [wanted, found] = [new Set(variables), new Set<Statement>()];
    for (const variable of wanted)
      for (const source of avoiding.has(variable) ? [] : (this.sources.get(variable) ?? [])) {
        found.add(source);
        for (const read of source.reads) wanted.add(read);
      }
    return found;
  }

  /** A variable that is only added to, as a log or a counter is, has no say in an answer. */
  private valuesReadBy({ node }: Statement): Set<Variable> {
    const nodes = allNodesIn(node);
    const unread = nodes.flatMap((one) => {
      const done = one.type === "ExpressionStatement" ? one.expression : undefined;
      if (done?.type === "CallExpression" && ONLY_RECORDS.test(dotted(done))) return allNodesIn(done.callee);
      if (done?.type === "AssignmentExpression" && done.operator === "+=") return allNodesIn(done.left);
      return done?.type === "UpdateExpression" ? allNodesIn(done) : [];
    });
    const read = nodes.filter((one) => one.type === "Identifier" && !unread.includes(one));
    return new Set(read.map((id) => this.statements.variableOf(id)));
  }

  /** These statements, and all that they depend on. */
  of(statements: Iterable<Statement>): Set<Statement> {
    const needed = new Set(statements);
    for (const one of needed) {
      const values = this.valuesReadBy(one);
      const read = new Set([...one.reads, ...this.declaredBy(one)].filter((variable) => values.has(variable)));
      for (const variable of one.reads) for (const source of this.sources.get(variable) ?? []) needed.add(source);
      for (const [other, changed] of this.changes) if (meets(changed, read) && !this.usesUp(other)) needed.add(other);
    }
    return needed;
  }

  /** As in `front = front(points)`. */
  private usesUp({ node }: Statement): boolean {
    const done = node.type === "ExpressionStatement" ? node.expression : node;
    if (done.type !== "AssignmentExpression" || done.right.type !== "CallExpression") return false;
    return dotted(done.left) === dotted(done.right) && this.target.has(this.statements.variableOf(done.left));
  }

  doubtful(): Set<Statement> {
    const essential = [...this.essential];
    const { all } = this.statements;
    const files = new Set(essential.filter((one) => !isImport(one)).flatMap(filesIn));
    const changeable = new Set([
      ...essential.filter((one) => (!isFixed(one) && !isImport(one)) || filesIn(one).length > 0),
      ...(essential.some(isLocal) ? all.filter(isLocal) : []),
    ]);
    const libraries = new Set(essential.filter(isImport).flatMap((one) => this.declaredBy(one)));
    const mayAffect = (one: Statement) => {
      // We call the definition too, so it is no news that the script does.
      const called = nodesRunBy(one.node).flatMap((node) =>
        "callee" in node ? [this.statements.variableOf(node.callee)] : [],
      );
      const used = this.reached(one.readsNow, new Set(called.filter((variable) => this.target.has(variable))));
      const configured = this.statements.changedBy(nodesRunBy(one.node), (_, call) => !CONFIGURES.test(call));
      const touches = meets(used, changeable) || [one, ...used].flatMap(filesIn).some((file) => files.has(file));
      const isBare = one.declares.length === 0 && isImport(one);
      const runs = doesWork(one.node) || one.declares.length === 0;
      return (
        (runs && touches) ||
        changeable.has(one) ||
        isBare ||
        this.changes.get(one)?.has(PROCESS) ||
        meets(configured, libraries)
      );
    };
    const touching = all.filter((one) => !this.essential.has(one) && !this.usesUp(one) && mayAffect(one));
    return new Set([...this.of(touching)].filter((one) => !this.essential.has(one)));
  }
}

function isDefinition({ node }: Statement): boolean {
  return !doesWork(node);
}
