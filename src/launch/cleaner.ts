// Each line of its input lists what the harness has left open. The input ends when the harness does, however that happens.
import { createInterface } from "node:readline";
import { type Leftover, removeAll } from "./leftovers.ts";

let last = "[]";
for await (const line of createInterface(process.stdin)) if (line.endsWith("]")) last = line;
removeAll(JSON.parse(last) as Leftover[]);
