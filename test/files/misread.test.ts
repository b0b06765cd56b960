import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fileLines } from "../../reports/words.ts";
import { check } from "../../src/check/check.ts";
import type { CheckSettings } from "../../src/check/settings.ts";
import { claimOf, folder } from "../support.ts";

type Files = Partial<Record<"samples" | "final" | "snapshots", string>>;

function judge({ samples, final, snapshots }: Files, claim: string, settings: CheckSettings = {}, archive?: string) {
  const place = folder({ s: samples ?? "", f: final ?? "", r: snapshots ?? "" });
  const path = (content: string | undefined, name: string) => (content === undefined ? undefined : join(place, name));
  const paths = {
    samples: path(samples, "s"),
    final: path(final, "f"),
    snapshots: snapshots ? [join(place, "r")] : undefined,
  };
  return check({ archive }, { ...paths, claims: [claim], ...settings });
}

const moea = (variables: number, constraints: number, more = "") =>
  `# Version=5\n# NumberOfVariables=${variables}\n# NumberOfObjectives=2\n# NumberOfConstraints=${constraints}\n${more}`;
const BORG = "# BORG version: 1.9\n# Number of variables: 2\n# Number of objectives: 2\n# Number of constraints: 1\n";

describe("the objectives of a file", () => {
  it.each<[string, string, CheckSettings?]>([
    ["MOEA Framework 5, a permutation", `${moea(1, 0)}[0,1,2] 1.5 1.5\n[2,1,0] 2.5 2.5\n#\n`],
    ["MOEA Framework 5, subsets", `${moea(1, 0)}{} 1.5 1.5\n{2,1} 2.5 2.5\n#\n`],
    ["MOEA Framework 5, no variables", `${moea(1, 1)}1.5 1.5 0.0\n2.5 2.5 0.0\n#\n`],
    [
      "MOEA Framework 2, a permutation",
      "# Problem = TSP\n# Variables = 1\n# Objectives = 2\n0,1,2 1.5 1.5\n2,1,0 2.5 2.5\n#\n",
    ],
    ["Borg", `${BORG}0.9 0.1 1.5 1.5\n0.1 0.9 2.5 2.5\n#\n# Finished\n`],
    ["a Borg runtime file", "//NFE=1\n0.9 0.1 1.5 1.5\n0.1 0.9 2.5 2.5\n#\n", { columns: ["3", "4"] }],
    ["a merged COCO archive", "% instance = 4\n%\n0\t1.5\t1.5\n7\t2.5\t2.5\t0.5\t-1\t\n"],
    ["a crowding distance", "f1,f2,crowding\n1.5,1.5,0.7\n2.5,2.5,0.2\n"],
    ["variables and a rank", "Var1 Var2 Obj1 Obj2 Rank\n---- ---- ---- ---- ----\n9 1 1.5 1.5 0\n1 9 2.5 2.5 0\n"],
    ["a row of units", "name,cost,time\n,€,[s]\na,1.5,1.5\nb,2.5,2.5\n"],
    [
      "the variables of Deb's NSGA-II",
      "# of objectives = 2, # of constraints = 1, # of real_var = 1, # of bits of bin_var = 0, constr_violation, rank, crowding_distance\n1.5\t1.5\t3\t9\t0\t1\t1e14\n2.5\t2.5\t4\t1\t0\t2\t1e14\n",
    ],
    ["x and y", "x,y\n1.5,1.5\n2.5,2.5\n"],
    ["tuples in a cell", 'size,fitness\n5,"(1.5, 1.5)"\n3,"(2.5, 2.5)"\n'],
    ["tuples without quotes", "size,fitness\n5,(1.5, 1.5)\n3,(2.5, 2.5)\n"],
    ["a route in a cell", 'route,cost,time\n"[0, 1]",1.5,1.5\n"[1, 0]",2.5,2.5\n'],
    ["printed records", "{'x': [9], 'f': (1.5, 1.5)}\n{'x': [1], 'f': (2.5, 2.5)}\n"],
    ["a field named for them", '{"solutions":[[1,9],[9,1]],"objectives":[[1.5,1.5],[2.5,2.5]]}'],
    ["a field that --columns names", '{"a":[[1,9],[9,1]],"b":[[1.5,1.5],[2.5,2.5]]}', { columns: ["b"] }],
    ["records that --columns names", '{"a":[{"f":[0,0]}],"b":[{"f":[1.5,1.5]},{"f":[2.5,2.5]}]}', { columns: ["b"] }],
    ["a part of a field", '{"a":[[0]],"b":[[1,1.5,1.5],[0,2.5,2.5]]}', { columns: ["b", "2-3"] }],
    ["a part of each record's vector", '[{"f":[9,1.5,1.5]},{"f":[1,2.5,2.5]}]', { columns: ["2", "3"] }],
    ["a field deep inside", '{"seed":1,"run":{"X":[[9],[1]],"F":[[1.5,1.5],[2.5,2.5]]}}'],
    ["an inner record", '[{"id":1,"objectives":{"a":1.5,"b":1.5}},{"id":0,"objectives":{"a":2.5,"b":2.5}}]'],
    ["parameters in an inner record", '[{"a":1.5,"b":1.5,"params":{"k":2}},{"a":2.5,"b":2.5,"params":{"k":1}}]'],
    ["columns called x and y", '{"x":[1.5,2.5],"y":[1.5,2.5]}'],
    ["pandas' default JSON, in the file's order", '{"cost":{"7":1.5,"2":2.5},"time":{"7":1.5,"2":2.5}}'],
  ])("are found beside %s", async (_, final, settings) => {
    const { verdict, members } = await judge({ final }, "non-dominated", settings);
    expect([verdict, members?.flat()]).toEqual(["fail", [1.5, 1.5, 2.5, 2.5]]);
  });

  it.each([
    ["//NFE=100\n0.9 0.1 1.5 1.5\n#\n", "--columns 3,4"],
    ["0,1\n0.5,1.5\n0.25,2.5\n0.75,1.25\n", "--header yes"],
    ["0,1\n3235,4037\n3159,4100\n", "--header yes"],
    ["f1,f2,spread\n1,1,7\n2,2,2\n", "--columns 1,2"],
    ["cost,time,crowdingDistance\n1,1,7\n2,2,2\n", "--columns 1,2"],
    ["gen,f1,f2\n1,1,7\n2,2,2\n", "--columns 2,3"],
    ["mean,size,cv\n1,1,0.7\n2,2,0.2\n", "--columns 1,2"],
    ['size,result\n3,"(1.5, 2.5)"\n5,"(2.5, 1.5)"\n', "--columns 2"],
    ["1 0 1 1 7 3\n0 1 1 0 5 4\n0 0 1 1 4 9\n1 1 0 0 8 2\n", "--columns 5,6"],
    ["1.5 7.5 1\n2.5 3.5 1\n4.5 2.5 1\n1.25 7.5 2\n2.5 3.25 2\n4.5 1.5 2\n", "--columns 1,2"],
    ['{"a":[[1,9]],"b":[[2,2]]}', "--columns a or --columns b"],
    ['{"0":{"0":1,"1":2},"1":{"0":3,"1":4}}', "--transpose"],
    [`${moea(3, 0)}1 2 3 4\n`, "its header gives 3 variables"],
    ["[[1. 2.]\n ...\n [3. 4.]]", 'line 2: numpy printed "..."'],
    ["f1,f2,g1\n1,1,0.5\n2,2,-1\n", "--violation 3"],
    ["f1,f2,violation\n1,1,-0.5\n2,2,0\n", "--feasible ge"],
  ])("are asked for in %j", async (final, question) => {
    await expect(judge({ final }, "non-dominated")).rejects.toThrow(question);
  });

  it.each(["0,1\n1,0\n", "0,1\n0.25,0.5\n0.5,0.29\n1,0\n", "0,1\n0.1,0.68\n0.2,0.55\n0.3,0.45\n"])(
    "begin with (0, 1) in %j",
    async (final) => expect((await judge({ final }, "non-dominated")).members?.[0]).toEqual([0, 1]),
  );

  it("are matched to Optuna's by name, and not by position where Optuna sorted them", async () => {
    const samples = "number,values_cost,values_time,state\n0,1.5,2.5,COMPLETE\n1,2.5,1.25,COMPLETE\n";
    const rows = "2.5,1.5\n1.25,2.5\n";
    expect((await judge({ samples, final: `time,cost\n${rows}` }, "pareto-front")).verdict).toBe("pass");
    const unnamed = await judge({ samples, final: rows }, "membership");
    expect(claimOf(unnamed, "membership").reason).toContain("--columns time,cost");
    expect((await judge({ samples, final: rows }, "pareto-front", { columns: ["time", "cost"] })).verdict).toBe("pass");
  });

  it("are named first in the report, with what was left out", async () => {
    const result = await judge(
      { final: ",x1,f1,f2,feasible,note\n0,9,1,1,True,a\n1,1,2,2,False,b\n" },
      "no-duplicates",
    );
    expect(fileLines(result).map((line) => line.replace(/^Read \S+/, "Read f"))).toEqual([
      'Read f (final) as a table with commas: 2 rows; objectives: "f1", "f2"',
      '  constraints: "feasible"; 1 infeasible row',
      "  left out column 1: row labels",
      '  left out "x1": variables',
      '  left out "note": labels',
    ]);
  });
});

describe("constraints", () => {
  const header = moea(1, 1, "# Constraint.1.Definition=LessThanOrEqual(0.0)\n");
  const run = (...rows: string[]) => header + rows.map((row, k) => `//NFE=${k + 1}\n0.1 ${row}\n#\n`).join("");
  const samples =
    'number,values_0,values_1,system_attrs_constraints,state\n0,1,1,"(5.0,)",COMPLETE\n1,2,2,"(-1.0,)",COMPLETE\n';

  it.each<[Files, string, string, CheckSettings?]>([
    [{ snapshots: run("1 1 5", "2 2 -1") }, "no-deterioration", "pass"],
    [{ snapshots: run("1 1 5", "2 2 4") }, "no-deterioration", "pass"],
    [{ snapshots: run("2 2 0", "1 1 5") }, "no-deterioration", "fail"],
    [{ snapshots: run("1 1 0", "2 2 0") }, "no-deterioration", "fail"],
    [{ snapshots: run("1 1 5", "2 2 0") }, "no-deterioration", "fail", { violation: ["none"] }],
    [{ samples, final: "2 2\n" }, "pareto-front", "pass"],
    [{ samples, final: "2 2\n1 1\n" }, "pareto-only", "fail"],
    [{ samples, final: "1 1\n" }, "feasible-first", "fail"],
    [{ samples, final: "2 2\n" }, "feasible-first", "pass"],
    [{ samples, final: "a,b,cv\n2,2,0\n7,7,1\n" }, "membership", "fail"],
    [{ final: "a,b,cv\n1,3,0\n3,1,2\n" }, "non-dominated", "fail"],
    [{ samples: "1 1\n2 2\n", final: run("2 2 0") }, "pareto-only", "unknown"],
    [{ samples: "1 1 5\n2 2 0\n", final: "2 2\n" }, "pareto-front", "pass", { constraints: true }],
    [{ samples: "1 1 -5\n2 2 3\n", final: "2 2\n" }, "pareto-front", "pass", { violation: ["3"], feasible: "ge" }],
  ])("are judged feasible-first (%#)", async (files, claim, verdict, settings) => {
    expect((await judge(files, claim, settings)).verdict).toBe(verdict);
  });

  it.each([undefined, true])("keep infeasible rows out of an archive (--constraints: %s)", async (constraints) => {
    expect(await judge({ samples }, "pareto-front", { constraints }, "unbounded")).toMatchObject({
      verdict: "pass",
      members: [[2, 2]],
    });
  });
});

describe("what may be an objective, or no sample", () => {
  it.each([
    ["mass,time,cost\n1.5,9,\n2.5,4,\n4,5,\n", /"cost" may be an objective, but it has no values/],
    ["mass,time,cost\n1.5,9,#DIV/0!\n2.5,4,#DIV/0!\n4,5,#N/A\n", /"cost" may be an objective/],
    [",1,2\n1,2103,1529\n2,2090,1531\n3,2089,1577\n", /--header yes/],
    ...["Min", "Max", "Best", "Std", "Median"].map((label): [string, RegExp] => [
      `design,cost,time\na,1.5,9\nb,2,7\n${label},1.5,7\n`,
      new RegExp(`line 4: the last row is labelled "${label}"`),
    ]),
  ])("is asked about: %s", async (final, message) => {
    await expect(judge({ final }, "non-dominated")).rejects.toThrow(message);
  });

  it.each(["mass,time,notes\n1.5,9,\n2.5,4,\n4,5,\n", "goal,mass,time\nmin,1.5,9\nmin,2.5,4\nmin,4,5\n"])(
    "is not: %s",
    async (final) => expect((await judge({ final }, "non-dominated")).verdict).toBe("fail"),
  );
});

it("reads a recording whose keys are in another order, and says that nothing in it was feasible", async () => {
  const header = '{"format": 1, "paretocheck": "recording", "sense": ["min"]}\n';
  const batch = '{"objectives": [[1, 2], [2, 1]], "violations": [3, 5]}';
  const recording = header + `{"kept": ${batch}, "evaluated": [${batch}]}\n`;
  const result = await judge({ samples: recording, snapshots: recording }, "membership");
  expect([result.samples, result.notes]).toEqual([
    2,
    expect.arrayContaining([expect.stringMatching(/^Nothing .* feasible/)]),
  ]);
});

it.each<[string, string, (t: number, noise: number) => number[], string]>([
  ["two variables", "", (t, noise) => [noise, 3 * t, t * t, (1 - t) ** 2], "--columns 3,4"],
  ["variables with names", "width,depth,cost,mass\n", (t, noise) => [noise, 1 - noise * t, t, t * t], "--columns 3,4"],
  [
    "variables after the objectives",
    "",
    (t, noise) => [t, 1 - t, noise, noise * t, 7 * noise ** 2 - t],
    "--columns 1,2",
  ],
])("asks if a table may hold %s", async (_, header, rowAt, advice) => {
  const rows = Array.from({ length: 14 }, (_row, k) => rowAt(0.03 + k / 15, ((k * 5) % 14) / 14).join());
  await expect(judge({ final: header + rows.join("\n") }, "non-dominated")).rejects.toThrow(advice);
});
