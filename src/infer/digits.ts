// A hand-written adapter may round what passes through it, and its archive must not be blamed for that.
import { SetupError } from "../../base/errors.ts";
import { Random } from "../../base/random.ts";
import { SHAPES } from "../../calling/shapes.ts";
import type { Space } from "../../fuzz/space.ts";
import { easyConfig, easyValue, fatalityOf, runEasy, WORST } from "../subjects/easy.ts";
import { describeLostDigits } from "../subjects/protocol.ts";
import { type Subject, withLearned } from "../subjects/subject.ts";

/** Some JSON readers miss the last bit of one value in ten. */
const PROBES = 18;
const MAGNITUDES = [1, 1e-4, 1e-9];
/** A slow subject gets one probe of each magnitude. */
const PROBING_MS = 500;
const LAST_BITS = 2 ** -50;

/** Printed with fewer digits, though with enough for any plain value; or misread in its last bits. */
export function isRounded(sent: number, back: number): boolean {
  const digits = Array.from({ length: 14 }, (_, k) => k + 3);
  const printed = digits.flatMap((count) => [sent.toFixed(count), sent.toPrecision(count + 1)]).map(Number);
  return sent !== back && [sent, ...printed].some((value) => Math.abs(value - back) <= LAST_BITS * Math.abs(value));
}

/** Offers lone samples with many digits, and sees how they come back. */
export async function withDigitsChecked(subject: Subject, space: Space): Promise<Subject> {
  if (!subject.connection.mayLoseDigits || subject.profile.fatality || SHAPES[subject.profile.shape].value)
    return subject;
  const config = easyConfig(space);
  const random = new Random(1);
  const began = Date.now();
  for (let k = 0; k < PROBES && (k < MAGNITUDES.length || Date.now() - began < PROBING_MS); k++) {
    const sample = config.sense.map(() => easyValue(space, WORST * MAGNITUDES[k % MAGNITUDES.length] * random.fine()));
    const run = await runEasy(subject.drivers[0], config, [[sample]]);
    if (run.over) return withLearned(subject, { fatality: fatalityOf(run) });
    const [member = sample] = run.monitor.members();
    const changed = sample.flatMap((x, i) => (x === member[i] ? [] : [[x, member[i]]]));
    if (changed.length === 0) continue;
    if (!changed.every(([sent, back]) => isRounded(sent, back))) return subject;
    const lostDigits = { sent: changed[0][0], back: changed[0][1] };
    if (!space.hasPlain) throw new SetupError(describeLostDigits(lostDigits));
    return withLearned(subject, { lostDigits });
  }
  return subject;
}
