import { isCaught } from "../test/corpus/in-process.ts";
import { FAULTY } from "../test/corpus/index.ts";

const SEEDS = 4;

export default async function reach(): Promise<void> {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const missed: string[] = [];
    for (const specimen of FAULTY) if (!(await isCaught(specimen, seed))) missed.push(specimen.name);
    const misses = missed.length > 0 ? `; missed ${missed.join(", ")}` : "";
    console.log(`seed ${seed}: ${FAULTY.length - missed.length} of ${FAULTY.length}${misses}`);
  }
}
