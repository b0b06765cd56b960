// Cuts JSON, JSON Lines or printed lists into pieces that are small enough to parse, without parsing them.
import { UsageError } from "../../../base/errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";
import { decodeLine, NEWLINE } from "../text.ts";

export interface Piece {
  readonly text: string;
  readonly line: number;
  /** Its items go on with the list of the piece before. */
  readonly continues: boolean;
}

const PIECE_BYTES = 2 ** 18;
const [OPENS, CLOSES, QUOTES, SEPARATES] = [1, 2, 3, 4];
const KINDS = new Uint8Array(256);
for (const [kind, signs] of [
  [OPENS, "[{("],
  [CLOSES, "]})"],
  [QUOTES, `"'`],
  [SEPARATES, " \t\r\n,"],
] as const)
  for (const byte of Buffer.from(signs)) KINDS[byte] = kind;
const [BACKSLASH, BRACKET] = Buffer.from("\\[");

export class Cutter {
  private readonly name: string;
  private readonly onPiece: (piece: Piece) => void;
  /** A list at the top may be cut between its items. */
  private readonly cutsLists: boolean;
  private parts: Buffer[] = [];
  private size = 0;
  private containers = 0;
  private line = 1;
  /** Where the piece in progress began; 0 between pieces. */
  private firstLine = 0;
  private lastEndLine = 0;
  private depth = 0;
  private quote = 0;
  private escaped = false;
  private isList = false;
  private continues = false;

  constructor(name: string, cutsLists: boolean, onPiece: (piece: Piece) => void) {
    this.name = name;
    this.cutsLists = cutsLists;
    this.onPiece = onPiece;
  }

  feed(chunk: Buffer): void {
    let from = 0;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      const kind = KINDS[byte];
      if (byte === NEWLINE) this.line++;
      if (this.quote) {
        if (byte === this.quote && !this.escaped) this.quote = 0;
        this.escaped = byte === BACKSLASH && !this.escaped;
        continue;
      }
      if (this.firstLine === 0) {
        if (kind === SEPARATES) continue;
        this.begin(byte);
        from = at;
      }
      if (kind === QUOTES) this.quote = byte;
      else if (kind === OPENS) this.open();
      else if (kind === CLOSES && (--this.depth <= 0 || this.canCut(at - from))) {
        this.hold(chunk.subarray(from, at + 1));
        from = at + 1;
        this.emit(this.depth > 0);
      }
    }
    if (this.firstLine > 0) this.hold(chunk.subarray(from));
  }

  /** What is still open is handed on, for the parser to say what is wrong with it. */
  finish(): void {
    if (this.firstLine > 0) this.emit(false);
  }

  private begin(byte: number): void {
    if (this.line === this.lastEndLine) throw this.error("there is more on the line after its list or record");
    this.firstLine = this.line;
    this.isList = byte === BRACKET;
  }

  private open(): void {
    if (++this.depth > LIMITS.jsonDepth)
      throw this.error(`the JSON is nested deeper than the limit of ${LIMITS.jsonDepth}`);
    if (++this.containers > LIMITS.wholeRows) throw this.tooLarge();
  }

  private canCut(pending: number): boolean {
    return this.depth === 1 && this.isList && this.cutsLists && this.size + pending > PIECE_BYTES;
  }

  private hold(bytes: Buffer): void {
    this.parts.push(bytes);
    this.size += bytes.length;
    if (this.size > LIMITS.jsonBytes) throw this.tooLarge();
  }

  private emit(cut: boolean): void {
    const { continues, firstLine, parts } = this;
    const body = decodeLine(parts.length === 1 ? parts[0] : Buffer.concat(parts));
    const text = (continues ? body.replace(/^(\s*),?/, "[$1") : body) + (cut ? "]" : "");
    this.parts = [];
    this.size = 0;
    this.containers = 0;
    this.continues = cut;
    this.firstLine = cut ? this.line : 0;
    this.lastEndLine = this.line;
    this.onPiece({ text, line: firstLine, continues });
  }

  private tooLarge(): UsageError {
    const limit = `${mebibytes(LIMITS.jsonBytes)} and ${LIMITS.wholeRows} lists`;
    return this.error(
      `a JSON object is read whole, up to the limit of ${limit}. A bare list of rows and JSON Lines have no such limit`,
    );
  }

  private error(cause: string): UsageError {
    return new UsageError(`${this.name}, line ${this.line}: ${cause}.`);
  }
}
