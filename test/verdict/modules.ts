/** A right archive as the source of a module. `onAdd` runs before each sample is taken; `adds` counts them in its process. Each process runs in a copy of its folder, so what they must all see goes into `marks`. */
export function rightArchive(onAdd = "", top = "", marks = "."): string {
  return `import * as fs from "node:fs";
const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const marked = (name) => ${JSON.stringify(marks)} + "/" + name;
const once = (name) => { try { fs.writeFileSync(marked(name), "", { flag: "wx" }); return true; } catch { return false; } };
const atMost = (a, b) => a.every((x, i) => x <= b[i]);
let adds = 0;
${top}
export default class Mine {
  static claims = ["pareto-front"];
  members = [];
  add(point) {
    adds++;
    ${onAdd}
    if (this.members.some((member) => atMost(member, point))) return;
    this.members = [...this.members.filter((member) => !atMost(point, member)), point];
  }
}`;
}

/** An adapter that keeps the last step's samples. `onAdd` runs before each reply to add, and may change `reply`. */
export function adapter(onAdd: string, atStart = ""): string {
  return `import { createInterface } from "node:readline";
import * as fs from "node:fs";
import { spawn } from "node:child_process";
${atStart}
for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  let reply = JSON.stringify(request.op === "hello" ? { protocol: 1, name: "mine", future: true } : { ok: true });
  if (request.op === "add") {
    reply = '{"archive":' + line.slice(line.indexOf("[["), -1) + "}";
    ${onAdd}
  }
  console.log(reply);
}`;
}
