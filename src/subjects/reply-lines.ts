import { ProtocolError } from "../../base/errors.ts";
import { excerpt } from "./protocol.ts";

export type Message = Record<string, unknown>;

/** What our own hosts say of a call that takes long. */
export interface Busy {
  /** Where it is, in words. */
  readonly where: string;
  /** The loop that it is going round, if that is no import, no compiler and no wait for the clock. */
  readonly loop?: string | null;
}

/** A line of an adapter's output, taken apart. */
export interface Line {
  readonly log?: string;
  readonly message?: Message;
  readonly busy?: Busy;
  /** A JSON object that is no reply. If nothing follows it, it was probably meant as one. */
  readonly unrecognised?: string;
  readonly error?: ProtocolError;
}

const REPLY_FIELDS = ["archive", "added", "removed", "ranks", "fronts", "value", "answer", "ok", "protocol", "error"];
const REPLY_START = new RegExp(String.raw`\{\s*"(?:${REPLY_FIELDS.join("|")})"\s*:`);
/** As Python's json, printf and Java write it. */
const BARE_NAN = /(?<=[[,]\s*)-?(?:NaN|nan)(?=\s*[\],])/g;

function parseObject(text: string): Message | undefined {
  try {
    return JSON.parse(text) as Message;
  } catch {
    const quoted = text.replaceAll(BARE_NAN, '"NaN"');
    return quoted === text ? undefined : parseObject(quoted);
  }
}

function isReply(message: Message): boolean {
  if (REPLY_FIELDS.some((field) => field in message)) return true;
  // Nothing but a list is members under a wrong name, which deserves its error at once.
  const values = Object.values(message);
  return values.length === 1 && Array.isArray(values[0]);
}

export function readLine(line: string): Line {
  const whole = line.trimStart().startsWith("{") ? parseObject(line) : undefined;
  if (whole?.paretocheckBusy) return { busy: whole.paretocheckBusy as Busy };
  if (whole) return isReply(whole) ? { message: whole } : { log: `${line}\n`, unrecognised: excerpt(line) };
  // A banner without a newline of its own runs into the reply. Taking the reply for log would look like a hang.
  const at = line.search(REPLY_START);
  if (at === 0) {
    const hint = /Infinity|\binf\b/.test(line) ? ' Infinities travel as the strings "Infinity" and "-Infinity".' : "";
    return { error: new ProtocolError(`A reply is not valid JSON.${hint}\n  It was: ${excerpt(line)}`) };
  }
  const message = at > 0 ? parseObject(line.slice(at)) : undefined;
  return message ? { log: line.slice(0, at), message } : { log: `${line}\n` };
}
