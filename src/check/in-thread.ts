// Judging a long run keeps a thread busy for minutes. On a thread of its own, it leaves the main one free to hear Ctrl-C.
import { Worker } from "node:worker_threads";
import { UsageError } from "../../base/errors.ts";
import type { SubjectRef } from "../../results/result.ts";
import { packagePath } from "../package.ts";
import type { Checked } from "./check.ts";
import type { CheckSettings } from "./settings.ts";

export interface Job {
  readonly ref: SubjectRef;
  readonly settings: CheckSettings;
}

export type News = { readonly progress: string } | { readonly refusal: string } | { readonly result: Checked };

/** After a signal, how long the thread may take to report what it has. */
const LAST_WORDS_MS = 400;

let started: Worker | undefined;

export function startThread(): Worker {
  started ??= new Worker(packagePath("dist/cli/check-thread.js"), { stdin: true });
  return started;
}

/** Undefined if it was interrupted before there was a result. */
export function checkInThread(
  ref: SubjectRef,
  { signal, onProgress, ...settings }: CheckSettings,
): Promise<Checked | undefined> {
  const stdin = [settings.samples, settings.final, ...(settings.snapshots ?? [])].includes("-");
  const worker = startThread();
  worker.postMessage({ ref, settings } satisfies Job);
  if (stdin && worker.stdin) process.stdin.pipe(worker.stdin);
  const began = Date.now();
  let stage = "reading";
  const ticker = setInterval(() => onProgress?.(`${stage} (${Math.round((Date.now() - began) / 1000)} s)`), 250);
  return new Promise<Checked | undefined>((resolve, reject) => {
    signal?.addEventListener("abort", () => {
      worker.postMessage("stop");
      setTimeout(resolve, LAST_WORDS_MS, undefined);
    });
    worker.on("error", reject).on("message", (news: News) => {
      if ("progress" in news) stage = news.progress;
      else if ("refusal" in news) reject(new UsageError(news.refusal));
      else resolve(news.result);
    });
  }).finally(() => {
    clearInterval(ticker);
    started = undefined;
    void worker.terminate();
  });
}
