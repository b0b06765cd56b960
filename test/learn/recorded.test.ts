// The learner needs only a connection, so it can be tested on what a real one once answered, with no process.
// To record again: RECORD=1 npx vitest run test/learn/recorded.test.ts. That needs Python.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, it, onTestFinished } from "vitest";
import { toJson } from "../../base/json.ts";
import type { Driver } from "../../fuzz/driver.ts";
import type { Reply } from "../../oracles/monitor.ts";
import type { Config } from "../../spec/case.ts";
import { learn } from "../../src/learn/learn.ts";
import { packagePath } from "../../src/package.ts";
import { openSubject } from "../../src/subjects/open.ts";
import type { Connection, Host, Profile } from "../../src/subjects/subject.ts";

interface Tape extends Pick<Connection, "info" | "declared"> {
  readonly host: Host;
  /** By a digest of what was asked. */
  readonly answers: Record<string, unknown>;
}

/** Answers from the tape. With `live`, it asks that instead, and fills the tape. */
function playing({ info, declared, host, answers }: Tape, live?: Connection): Connection {
  async function answer<Answer>(question: unknown, ask: () => Promise<Answer> | undefined): Promise<Answer> {
    const key = createHash("sha256").update(toJson(question)).digest("hex").slice(0, 12);
    answers[key] ??= await ask();
    if (answers[key] === undefined) throw new Error(`This was not recorded: ${toJson(question)}`);
    return answers[key] as Answer;
  }
  const driverFor = (profile: Profile): Driver => {
    const real = live?.accessFor(profile).drivers[0];
    let config: Config;
    return {
      isolated: false,
      generation: 0,
      patience: "full",
      stop() {},
      reset: (given) => (config = given) && real?.reset(given),
      async feed(steps, onReply) {
        const replies: Reply[] = [];
        const ask = () =>
          real &&
          Promise.resolve(real.feed(steps, (reply) => replies.push(reply as Reply))).then((ending) => ({
            replies,
            ending,
          }));
        const recorded = await answer([profile.reading, config, steps], ask);
        for (const reply of recorded.replies) onReply(reply);
        return recorded.ending;
      },
    };
  };
  return {
    info,
    declared,
    host: { ...host, try: (...trial) => answer(trial, () => live?.host?.try(...trial)) },
    accessFor: (profile) => ({ drivers: [driverFor(profile)] }),
    warmUp: () => 0,
    log: () => "",
    close: () => Promise.resolve(),
  };
}

async function record(name: string, file: string): Promise<void> {
  const { connection } = await openSubject(
    { archive: `test/learn/recorded/subjects.py:${name}` },
    { cwd: packagePath() },
  );
  onTestFinished(() => connection.close());
  const { info, declared, host } = connection;
  const tape = { info, declared, host: { ...host, named: undefined }, answers: {} } as unknown as Tape;
  await learn(playing(tape, connection), {}).catch(() => {});
  writeFileSync(file, gzipSync(JSON.stringify(tape)));
}

async function learned(name: string) {
  const file = packagePath(`test/learn/recorded/${name}.json.gz`);
  if (process.env.RECORD) await record(name, file);
  return learn(playing(JSON.parse(gunzipSync(readFileSync(file)).toString()) as Tape), {});
}

it.each([
  ["best_designs", { shape: "filter", pattern: ["max", "min"] }, "objects with .gain and .cost"],
  ["Keeper", { shape: "archive", assumes: { senses: ["min"] } }, "offer takes a list"],
  ["beats", { shape: "dominance", assumes: { senses: ["max"] } }, "takes two points"],
])("learns %s from recorded trials, as plain data", async (name, profile, words) => {
  const found = await learned(name);
  expect(structuredClone(found)).toMatchObject({ profile });
  expect(found.words.readAs?.[0]).toContain(words);
});
