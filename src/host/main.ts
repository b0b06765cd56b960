// The adapter process for a JavaScript or TypeScript module: node main.js FILE|PACKAGE EXPORT SHAPE [private]
import { toJson } from "../../base/json.ts";
import { linesOf, writeLine } from "./channel.ts";
import { type Request, Session } from "./session.ts";
import { watchCalls } from "./watcher.ts";

const [source, wanted = "", shape = "", channel] = process.argv.splice(2);
const [requests, replies] = channel === "private" ? [3, 4] : [0, 1];
// Whatever the module prints is its log, not a reply.
if (replies === 1) process.stdout.write = process.stderr.write.bind(process.stderr) as typeof process.stdout.write;
// A promise that is never kept is a hang. Without this Node would exit, having nothing left to wait for.
setInterval(() => {}, 2 ** 30);

const session = new Session(source, wanted, shape);
const calls = watchCalls(replies);
for (const line of linesOf(requests)) {
  const request = JSON.parse(line) as Request;
  if (request.op !== "hello") calls.begin();
  const reply = toJson(await session.answer(request));
  calls.end();
  writeLine(replies, reply);
}
process.exit(0);
