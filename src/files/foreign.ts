import { shellWord } from "../../reports/words.ts";
import { UsageError } from "../../spec/errors.ts";

const python = (code: string) => (file: string) => `python -c "import sys, ${code}" ${file}`;
const pandas = (reader: string) => python(`pandas; pandas.DataFrame(pandas.${reader}(sys.argv[1])).to_csv('out.csv')`);
const unpacked = (tool: string) => (file: string) => `${tool} -dc ${file} > out.txt`;
const resaved = (file: string) => `octave --eval "s = load(argv(){1}); save('-v7', 'out.mat', '-struct', 's')" ${file}`;

/** Formats that are recognised and not read: how each begins, its name, and a command that converts it. */
const FOREIGN: readonly (readonly [RegExp, string, (file: string) => string])[] = [
  [/^fd377a585a00/, "compressed with xz", unpacked("xz")],
  [/^425a683\d(?:314159|177245)/, "compressed with bzip2 (bz2)", unpacked("bzip2")],
  [/^28b52ffd/, "compressed with zstd", unpacked("zstd")],
  [/^377abcaf/, "a 7z archive", (file) => `7z x ${file}`],
  [/^800[2-5]/, "a Python pickle, which can run code when it is opened", pandas("read_pickle")],
  [/^4d41544c414220372e33/, "a MAT 7.3 file", () => "in MATLAB, load it and then save('out.mat', '-v7')"],
  [/^894844460d0a/, "an HDF5 file", pandas("read_hdf")],
  [/^4f63746176652d31/, "an Octave binary file", resaved],
  [/^4152524f5731|^46454131/, "a Feather file", pandas("read_feather")],
  [/^d0cf11e0/, "an Excel 97 workbook (.xls)", (file) => `soffice --headless --convert-to xlsx ${file}`],
  [
    /^53514c69746520/,
    "an SQLite database",
    python(
      "optuna; optuna.load_study(study_name=None, storage='sqlite:///' + sys.argv[1]).trials_dataframe().to_csv('out.csv')",
    ),
  ],
  [
    /^580a000000/,
    "an R data file (.rds)",
    (file) => `Rscript -e "write.csv(readRDS(commandArgs(TRUE)), 'out.csv')" ${file}`,
  ],
  [
    /^524458/,
    "an R workspace (.RData)",
    (file) => `Rscript -e "write.csv(get(load(commandArgs(TRUE))), 'out.csv')" ${file}`,
  ],
  [/^aced0005/, "a serialised Java object", () => "have the program write its objectives as text"],
];

export function foreignError(name: string, what: string, remedy: string): UsageError {
  return new UsageError(`${name}: it is ${what}, and that is not read here. To convert it: ${remedy}`);
}

export function refuseForeign(head: Buffer, name: string): void {
  const start = head.toString("hex", 0, 16);
  const found = FOREIGN.find(([pattern]) => pattern.test(start));
  if (found) throw foreignError(name, found[1], found[2](shellWord(name)));
  // Its variables would be taken for sets of one table.
  const text = head.toString("latin1", 0, 2 ** 20);
  if (text.startsWith("# Created by Octave") && text.split("\n# name: ").length > 2)
    throw foreignError(name, "an Octave text file of several variables", resaved(shellWord(name)));
}
