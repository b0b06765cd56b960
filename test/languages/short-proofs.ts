import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { globSync } from "tinyglobby";
import { folder } from "../support.ts";

const BLOCK = /^\(push\)[^]*?\(pop\)/gm;

/** The proof files of an installed package, each cut to one obligation. All of them take Z3 a long time. */
export function shortProofs(installed: string): string {
  const files = globSync("**/spec/proofs/*.smt2", { cwd: installed, absolute: true });
  const shortened = (text: string) => {
    let blocks = 0;
    return text.replaceAll(BLOCK, (block) => (blocks++ === 0 ? block : ""));
  };
  return folder(Object.fromEntries(files.map((file) => [basename(file), shortened(readFileSync(file, "utf8"))])));
}
