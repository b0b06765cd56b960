// The other side of in-thread.ts.
import { once } from "node:events";
import { type MessagePort, parentPort } from "node:worker_threads";
import { UsageError } from "../../base/errors.ts";
import { check } from "./check.ts";
import type { Job, News } from "./in-thread.ts";

const PROGRESS_MS = 100;

const [{ ref, settings }] = (await once(parentPort as MessagePort, "message")) as [Job];
const controller = new AbortController();
const tell = (news: News) => parentPort?.postMessage(news);
let toldAt = 0;

function onProgress(progress: string): void {
  if (Date.now() - toldAt < PROGRESS_MS) return;
  toldAt = Date.now();
  tell({ progress });
}

parentPort?.on("message", () => controller.abort());
try {
  tell({ result: await check(ref, { ...settings, signal: controller.signal, onProgress }) });
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  tell({ refusal: error.message });
}
