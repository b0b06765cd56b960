import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { UsageError } from "../../base/errors.ts";
import { FastRow } from "../../src/files/fast-row.ts";
import type { ReadOptions } from "../../src/files/options.ts";
import { openFile } from "../../src/files/read.ts";
import { writeWhole } from "../../src/files/stored.ts";
import { folder, SEEDED } from "../support.ts";
import fc from "fast-check";

async function read(content: string | Buffer, options?: ReadOptions, place = folder()) {
  writeWhole(join(place, "f"), content);
  const dataset = (await (await openFile(join(place, "f"), options)).read()).rows;
  return { dataset, rows: dataset.store.slice(0, dataset.rows), sizes: dataset.sets.map(({ from, to }) => to - from) };
}

function npy(descr: string, shape: string, data: ArrayBufferView, fortran = false): Buffer {
  const header =
    `{'descr': '${descr}', 'fortran_order': ${fortran ? "True" : "False"}, 'shape': (${shape}), }`.padEnd(117) + "\n";
  return Buffer.concat([
    Buffer.from("\u0093NUMPY\u0001\0v\0", "latin1"),
    Buffer.from(header),
    Buffer.from(data.buffer),
  ]);
}

const ROWS = [
  [1.5, 2],
  [0.000001, -3],
  [4, Infinity],
];
const CSV = "cost,time\n1.5,2\n1e-6,-3\n4,inf\n";

describe("a file as people save it", () => {
  it.each<[string, string | Buffer]>([
    ["whitespace", " 1.5   2 \n1.0E-6\t-3\n+4 Infinity"],
    ["CSV", CSV],
    ["a byte-order mark and CRLF", `\uFEFF${CSV.replaceAll("\n", "\r\n")}`],
    ["bare carriage returns", CSV.replaceAll("\n", "\r")],
    ["UTF-16", Buffer.from(`\uFEFF${CSV}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\uFEFF${CSV}`, "utf16le").swap16()],
    ["a Windows code page", Buffer.from(CSV.replace("cost", "coût"), "latin1")],
    ["gzip", gzipSync(CSV)],
    ["trailing separators and empty rows", "cost,time,,\n1.5,2,,\n,,,\n\n1e-6,-3,,\n4,inf,,\n,,,\n"],
    ["a row of units", CSV.replace("time\n", "time\n-,s\n")],
    ["a title", `Results of run 3, 2024\n\n${CSV}`],
    ["quoted cells", '"cost, total","time"\n"1.5","2"\n"1e-6","-3"\n"4","inf"\n'],
    ["decimal commas", "sep=;\ncost;time\n1,5;2\n0,000001;−3\n4;∞\n"],
    ["quoted decimal commas", 'a,b\n"1,5",2\n"0,000001",-3\n4,inf\n'],
    ["decimal commas between blanks", "1,5 2\n0,000001 -3\n4 inf\n"],
    ["tabs, with blanks in names", "total cost\trun time\n1.5\t2\n1e-6\t-3\n4\tinf\n"],
    ["a pandas index and labels", ',cost,note,time\n0,1.5,"two\nlines",2\n1,1e-6,"a ""b""",-3\n2,4,c,inf\n'],
    ["JSON", "[[1.5, 2],\n [1e-6, -3],\n [4, Infinity]]"],
    [
      "JSON records",
      '{"name":"x","members":[{"x":[9],"objectives":[1.5,2]},{"x":[9],"objectives":[1e-6,-3]},{"x":[9],"objectives":[4,"inf"]}]}',
    ],
    ["JSON by column", '{"cost":[1.5,1e-6,4],"time":[2,-3,"Infinity"]}'],
    ["JSON Lines", '{"cost":1.5,"time":2}\n\n{"time":-3,"cost":1e-6}\n{"cost":4,"time":Infinity}\n'],
    ["JSON Lines of lists", "[1.5,2]\n[1e-6,-3]\n[4,Infinity]\n"],
    [".npy", npy("<f8", "3, 2", Float64Array.from(ROWS.flat()))],
    [".npy by column", npy("<f8", "3, 2", Float64Array.of(1.5, 1e-6, 4, 2, -3, Infinity), true)],
    [
      "COCO",
      "% instance = 1, name = f\n% function evaluation | 2 objectives | 1 variables\n1\t1.5\t2\t9\n5\t1e-6\t-3\t9\n8\t4\tinf\t9\n",
    ],
    [
      "Optuna",
      "Number,Values_0,values_1,params_x,State\n7,4,inf,,COMPLETE\n1,,,3,FAIL\n0,1.5,2,1,COMPLETE\n2,9,9,1,PRUNED\n3,1e-6,-3,1,COMPLETE\n",
    ],
  ])("gives the clean file's rows: %s", async (_, content) => {
    expect((await read(content)).rows).toEqual(ROWS);
  });

  it("picks columns by name in any case, by number and by range", async () => {
    const table = "A,B,C,D\n1,2,3,4\n5,6,7,8\n";
    expect((await read(table, { columns: ["d", "1-2"] })).rows).toEqual([
      [4, 1, 2],
      [8, 5, 6],
    ]);
    await expect(read("Makespan,b\n1,2\n", { columns: ["makspan"] })).rejects.toThrow('Did you mean "Makespan"?');
  });

  it("streams a long JSON list, and keeps its lines", async () => {
    const rows = Array.from({ length: 60_000 }, (_, k) => [k / 8, -k]);
    const { dataset, sizes, rows: found } = await read(`[\n${rows.map((row) => `[${row.join()}]`).join(",\n")}\n]`);
    expect([sizes, found.at(-1), dataset.lineOf(59_999)]).toEqual([[60_000], rows.at(-1), 60_001]);
  });

  it("reads a MOEA Framework header, senses and evaluation counts", async () => {
    const header =
      "# Version=5\n# NumberOfVariables=1\n# NumberOfObjectives=2\n# NumberOfConstraints=1\n# Objective.1.Definition=Minimize\n# Objective.2.Definition=Maximize\n";
    const { dataset, rows, sizes } = await read(`${header}//NFE=10\n#\n//NFE=20\n0110 1 2 0\n\n0011 3 4 0\n#\n`);
    expect([rows, sizes, dataset.senses, dataset.sets.map((set) => set.evaluations)]).toEqual([
      [
        [1, 2],
        [3, 4],
      ],
      [0, 2],
      ["min", "max"],
      [10, 20],
    ]);
  });

  it.each([
    ["1 2\n3 4\n\n\n5 6\n", [2, 1]],
    ["# a\n1 2\n# b\n# c\n3 4\n", [1, 1]],
    ["#\n#\n1 2\n#\n#\n3 4\n#\n", [0, 0, 1, 1]],
    ["[[[1,2],[3,4]],[[5,6]]]", [2, 1]],
    ["[[1,2],[3,4]]\n[[5,6]]\n", [2, 1]],
  ])("finds the sets of %j", async (content, sizes) => {
    expect((await read(content)).sizes).toEqual(sizes);
  });
});

describe("a bad or ambiguous file", () => {
  const long = "1.5 2\n".repeat(300);
  it.each<[string | Buffer, string]>([
    ["1 2\n3\n4 5\n", "line 2: the row has 1 column, and the table has 2"],
    [`${long}1 2 3\n`, "line 301: the row has 3 columns"],
    [`${long}1 nan\n`, "line 301: in column 2, NaN"],
    ["nan nan\n1 2\n3 4\n", "line 1: in column 1, NaN"],
    ["1 2x\n1 2\n3 4\n", 'line 1: in column 2, "2x" is not a number'],
    ["a,b\n1,2\n#N/A,4\n5,6\n", 'line 3: in column 1, "#N/A" is not a number'],
    ["a,b,c\n1,2,3\n1,,3\n", "line 3: in column 2, the cell is empty"],
    ["a;b\n1,234;5\n2,345;6\n", "--decimal"],
    ["a;b\n1,5;5\n2.5;6\n", "line 3"],
    ["0 5.5 1\n1 4.5 2\n2 3.5 3\n3 2.5 4\n", "may be an index or an objective. --columns 2,3"],
    ["a,b\n1.5 kg,2\n2.5 kg,1\n", 'line 2: in column 1, "1.5 kg" is not a number'],
    ["name,a,b\nx,1,2\ny,2,1\nTotal,3,3\n", 'line 4: the last row is labelled "Total"'],
    ["x1,cost,time\n1,2,3\n", "--columns 2,3"],
    ['a,b\n"1,2\n3,4\n', "line 2: a quoted cell"],
    ["[[1,2],\n[3]]", "line 2: the row has 1 values"],
    ["[[1,2],\n[3,null]]", "line 2"],
    ["[".repeat(100_000), "nested deeper than the limit"],
    ["1".repeat(17 * 2 ** 20), "line 1: it is longer than the limit"],
    [gzipSync(Buffer.alloc(60 * 2 ** 20, "1 1\n")), "decompresses to more than the limit"],
    [gzipSync(long).subarray(0, 25), "gzip data is damaged"],
    [`${"1 ".repeat(1001)}\n`, "more than the limit of 1000"],
    [npy("<f8", "4, 2", Float64Array.of(1, 2)), "cut short"],
    [npy("<f8", "100000000, 2", Float64Array.of(1, 2)), "gives more than the limit"],
    [`{"f":[${"1,".repeat(33 * 2 ** 20)}1]}`, "a JSON object is read whole"],
    [Buffer.from("fd377a585a000004", "hex"), "xz -dc"],
    ["BZh91AY&SY", "bzip2 -dc"],
    ["MATLAB 7.3 MAT-file", "-v7"],
    [Buffer.from("504b030400000000", "hex"), "cannot be read as a zip archive"],
    [Buffer.from("PAR1\0\0\0\0PAR1"), "cannot be read as Parquet"],
    [npy("|O", "1, 2", Float64Array.of(1, 2)), "only plain arrays"],
  ])("is refused with its cause and place (%#)", async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });

  it("is settled by the option that the error names", async () => {
    expect((await read("a;b\n1,234;5\n", { decimal: "comma" })).rows).toEqual([[1.234, 5]]);
    expect((await read("a;b\n1,234;5\n", { decimal: "point" })).rows).toEqual([[1234, 5]]);
  });
});

describe("the parsers", () => {
  it("read every numeral as Number does, or decline it", () => {
    const fast = Object.assign(new FastRow(undefined, 1, [0]), { mark: 46 });
    const double = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.maxSafeInteger().map((n) => n / 2 ** 50),
    );
    const written = fc.oneof(
      double.map(String),
      fc.tuple(double, fc.integer({ min: 0, max: 40 })).map(([x, digits]) => x.toExponential(digits)),
      fc.stringMatching(/^[+-]?\d{0,25}\.?\d{0,25}([eE][+-]?\d{0,3})?$/, { size: "max" }),
      // Exactly halfway between two doubles, and a hair to either side.
      fc
        .tuple(
          fc.bigInt(2n ** 52n, 2n ** 53n),
          fc.constantFrom(".5", ".50000000000000000001", ".49999999999999999999", ".5000000001"),
        )
        .map((parts) => parts.join("")),
    );
    let accepted = 0;
    fc.assert(
      fc.property(
        written,
        (text) =>
          fast.read(Buffer.from(`${text}\n`), 0) < 0 || (++accepted > 0 && Object.is(fast.values[0], Number(text))),
      ),
      { ...SEEDED, numRuns: 60_000 },
    );
    expect(accepted).toBeGreaterThan(30_000);
  });

  it("read back any table in any dress", async () => {
    const place = folder();
    const value = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer({ min: -99, max: 99 }).map((n) => n / 4),
    );
    const tables = fc.integer({ min: 2, max: 4 }).chain((width) =>
      fc.array(fc.array(value, { minLength: width, maxLength: width }), {
        minLength: 1,
        maxLength: 260,
        size: "max",
      }),
    );
    const dresses = fc.record({
      delimiter: fc.constantFrom(",", ";", "\t", " ", ", "),
      end: fc.constantFrom("\n", "\r\n"),
      header: fc.boolean(),
      quote: fc.boolean(),
      trail: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(tables, dresses, async (rows, { delimiter, end, header, quote, trail }) => {
        const cells = [
          ...(header ? [rows[0].map((_, k) => `f${k}`)] : []),
          ...rows.map((row) => row.map((x) => (Object.is(x, -0) ? "-0" : String(x)))),
        ];
        const text = cells
          .map(
            (row) => row.map((cell) => (quote ? `"${cell}"` : cell)).join(delimiter) + (trail ? delimiter : "") + end,
          )
          .join("");
        expect((await read(text, { objectives: rows[0].length, header }, place)).rows).toEqual(rows);
      }),
      { ...SEEDED, numRuns: 150 },
    );
  });

  it("meet damage with a clear error, never a crash", async () => {
    const place = folder();
    const seeds = [
      CSV,
      "[[1,2],[3,4]]",
      '{"f":[1,2]}\n{"f":[3,4]}\n',
      "# Objectives = 2\n//NFE=1\n1 2\n#\n",
      npy("<i4", "2, 2", Int32Array.of(1, 2, 3, 4)),
      gzipSync(CSV),
    ];
    const edits = fc.array(
      fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"[]{},;#\n 0e-')))),
      { maxLength: 4 },
    );
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...seeds), edits, fc.nat(12), async (seed, changes, cut) => {
        const bytes = Buffer.from(seed);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        const outcome = await read(bytes.subarray(0, bytes.length - cut), {}, place).catch((error: unknown) => error);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(UsageError);
        else
          expect(
            (outcome as { rows: number[][] }).rows.flat().filter((x) => typeof x !== "number" || Number.isNaN(x)),
          ).toEqual([]);
      }),
      { ...SEEDED, numRuns: 1500 },
    );
  });
});
