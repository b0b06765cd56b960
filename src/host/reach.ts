// Finds the lines of the subject's own file that no case has run, from V8's block coverage.
import { type Profiler, Session } from "node:inspector";
import { SourceMap } from "node:module";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import type { Unreached } from "../subjects/unreached.ts";

/** Taking the counts costs some milliseconds, so it is done no more often than this. */
const TAKE_MS = 400;
/** A word of code. Comments are matched too, so that the words in them are not. */
const WORDS = /\/\*[^]*?\*\/|\/\/.*|([A-Za-z_$][\w$]*)/g;

interface Span {
  readonly name: string;
  readonly from: number;
  readonly to: number;
}

interface Script {
  readonly text: string;
  readonly words: readonly { at: number; line: number }[];
  readonly ran: Uint8Array;
  readonly functions: Map<number, Span>;
}

/** The inspector answers at once within its own thread. */
function post<Answer>(session: Session, method: string, parameters: object = {}): Answer {
  let answer: unknown;
  session.post(method, parameters, (_, given) => (answer = given));
  return answer as Answer;
}

/** TypeScript runs as something else, with a map back to the lines that its author sees. */
function scriptOf(text: string): Script {
  const inline = /sourceMappingURL=data:[^,]*base64,(\S+)/.exec(text)?.[1];
  const map = inline
    ? new SourceMap(JSON.parse(Buffer.from(inline, "base64").toString()) as ConstructorParameters<typeof SourceMap>[0])
    : undefined;
  let line = 0;
  let lineStart = 0;
  const words = [...text.matchAll(WORDS)].flatMap(({ index: at, 1: word }) => {
    for (let end = text.indexOf("\n", lineStart); end >= 0 && end < at; end = text.indexOf("\n", lineStart)) {
      line++;
      lineStart = end + 1;
    }
    const original = map ? (map.findEntry(line, at - lineStart) as { originalLine?: number }).originalLine : line;
    return word && original !== undefined ? [{ at, line: original + 1 }] : [];
  });
  return { text, words, ran: new Uint8Array(text.length), functions: new Map() };
}

export class Reach {
  private readonly session = new Session();
  private script: Script | undefined;
  private takenAt = -Infinity;

  /** Call before the module is loaded. */
  constructor() {
    this.session.connect();
    post(this.session, "Profiler.enable");
    post(this.session, "Profiler.startPreciseCoverage", { callCount: true, detailed: true });
  }

  news(url: string, now: boolean): { unreached?: Unreached } {
    if (!url.startsWith("file:") || (!now && performance.now() - this.takenAt < TAKE_MS)) return {};
    const path = fileURLToPath(url);
    const { result } = post<{ result: Profiler.ScriptCoverage[] }>(this.session, "Profiler.takePreciseCoverage");
    // tsx runs a CommonJS file from a data: address, which begins with the file's name.
    const compiled = `data:text/javascript,${encodeURIComponent(`__filename=${JSON.stringify(path)}`)}`;
    const own = result.findLast((one) => [url, path].includes(one.url.split("?")[0]) || one.url.startsWith(compiled));
    if (own) this.add(own);
    this.takenAt = performance.now();
    return this.script ? { unreached: { file: basename(path), lines: unreachedLines(this.script) } } : {};
  }

  private add({ scriptId, functions }: Profiler.ScriptCoverage): void {
    if (!this.script) {
      post(this.session, "Debugger.enable");
      this.script = scriptOf(
        post<{ scriptSource: string }>(this.session, "Debugger.getScriptSource", { scriptId }).scriptSource,
      );
      post(this.session, "Debugger.disable");
    }
    const { ran, functions: known } = this.script;
    const lately = new Uint8Array(ran.length);
    // Inner ranges come after outer ones, and overrule them.
    for (const { functionName, ranges } of functions) {
      for (const { startOffset, endOffset, count } of ranges) lately.fill(Number(count > 0), startOffset, endOffset);
      const name = functionName.replace(/^[gs]et /, "");
      if (/^(?!__)[\w$#]+$/.test(name))
        known.set(ranges[0].startOffset, { name, from: ranges[0].startOffset, to: ranges[0].endOffset });
    }
    lately.forEach((flag, at) => (ran[at] |= flag));
  }
}

/** In the functions that were entered, and those that they lead to. */
function unreachedLines({ text, words, ran, functions }: Script): Unreached["lines"] {
  const spans = [...functions.values()].toSorted((a, b) => a.from - b.from);
  const related = new Set(spans.filter(({ from }) => ran[from]));
  for (const { from, to } of related) {
    const mentioned = new Set(text.slice(from, to).match(/#?[\w$]+/g));
    for (const span of spans) if (mentioned.has(span.name)) related.add(span);
  }
  const reached = new Set(words.filter(({ at }) => ran[at]).map(({ line }) => line));
  const lines: [number, number, string][] = [];
  let running = false;
  for (const { at, line } of words) {
    const span = reached.has(line) ? undefined : spans.findLast(({ from, to }) => from <= at && at < to);
    const last = lines.at(-1);
    const counts = span !== undefined && related.has(span);
    if (counts && running && last?.[2] === span.name) last[1] = Math.max(last[1], line);
    else if (counts) lines.push([line, line, span.name]);
    running = counts;
  }
  return lines;
}
