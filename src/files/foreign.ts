// Formats that are recognised and not read, each with a way to convert it.
import { shellWord } from "../../reports/words.ts";
import { UsageError } from "../../base/errors.ts";

/** The converted file is named after the original, so that it replaces no other. */
type Remedy = (file: string) => string;

const beside = (file: string, extension: string) => shellWord(`${file}.${extension}`);
const python =
  (code: string): Remedy =>
  (file) =>
    `python -c "import sys, ${code}" ${shellWord(file)}`;
const pandas = (reader: string) =>
  python(`pandas; pandas.DataFrame(pandas.${reader}(sys.argv[1])).to_csv(sys.argv[1] + '.csv')`);
const unpacked =
  (tool: string): Remedy =>
  (file) =>
    `${tool} -dc ${shellWord(file)} > ${beside(file, "txt")}`;
const fromR =
  (value: string): Remedy =>
  (file) =>
    `Rscript -e "f <- commandArgs(TRUE); write.csv(${value}, paste0(f, '.csv'))" ${shellWord(file)}`;
// Octave takes a name after --eval for a script, so the name goes in the environment.
const resaved: Remedy = (file) =>
  `FILE=${shellWord(file)} octave-cli --eval "f = getenv('FILE'); s = load(f); save('-v7', [f '.mat'], '-struct', 's')"`;
const fromHdf5 = python(
  "h5py, numpy; f = h5py.File(sys.argv[1]); names = []; f.visit(names.append); " +
    "numpy.savez(sys.argv[1] + '.npz', **{n.replace('/', '_'): f[n] for n in names if isinstance(f[n], h5py.Dataset)})",
);
const fromMat4 = python("scipy.io; scipy.io.savemat(sys.argv[1] + '.mat', scipy.io.loadmat(sys.argv[1]))");
const fromOptuna = python(
  "optuna; optuna.load_study(study_name=None, storage='sqlite:///' + sys.argv[1]).trials_dataframe().to_csv(sys.argv[1] + '.csv')",
);
export const RESAVE_WORKBOOK = "open it in a spreadsheet program, and save it as .xlsx";

const begins = (hex: RegExp) => (head: Buffer) => hex.test(head.toString("hex", 0, 16));
const isHdf5 = begins(/^894844460d0a/);

/** It has no signature: a type code, the rows, the columns, a flag, and then a name with its length before it. */
function isMat4(head: Buffer): boolean {
  if (head.length < 22) return false;
  return [head.readUInt32LE.bind(head), head.readUInt32BE.bind(head)].some((word) => {
    const name = head.toString("latin1", 20, 20 + Math.min(word(16), 65));
    return (
      /^(?:10)?[0-5]?[0-2]$/.test(String(word(0))) &&
      word(12) <= 1 &&
      /^\w+$/.test(name.slice(0, -1)) &&
      name.endsWith("\0")
    );
  });
}

/** Read as a table, several variables would be sets of one, and a sparse matrix would be its places and values. */
function isOctaveNoTable(head: Buffer): boolean {
  const types = [...head.toString("latin1", 0, 2 ** 20).matchAll(/^# name: .*\r?\n# type: (.*?)\r?$/gm)];
  const isPlain = ([, type]: RegExpMatchArray) => /^(?:global )?(?:float )?(?:matrix|scalar)$/.test(type);
  return types.length > 1 || !types.every(isPlain) || (types.length === 1 && head.includes("\n# ndims: "));
}

const FOREIGN: readonly (readonly [(head: Buffer) => boolean, string, Remedy])[] = [
  [begins(/^fd377a585a00/), "compressed with xz", unpacked("xz")],
  [begins(/^425a683\d(?:314159|177245)/), "compressed with bzip2 (bz2)", unpacked("bzip2")],
  [begins(/^28b52ffd/), "compressed with zstd", unpacked("zstd")],
  [begins(/^377abcaf/), "a 7z archive", () => "unpack it"],
  [begins(/^800[2-5]/), "a Python pickle, which can run code when it is opened", pandas("read_pickle")],
  [begins(/^4d41544c414220372e/), "a MAT 7.3 file", () => "in MATLAB, load it and then save('out.mat', '-v7')"],
  [isMat4, "a MAT file of version 4", fromMat4],
  [(head) => isHdf5(head) && head.includes("pandas_type"), "an HDF5 file from pandas", pandas("read_hdf")],
  [isHdf5, "an HDF5 file", fromHdf5],
  [begins(/^4f63746176652d31/), "an Octave binary file", resaved],
  [isOctaveNoTable, "an Octave text file that is not one plain matrix", resaved],
  [begins(/^4152524f5731|^46454131/), "a Feather file", pandas("read_feather")],
  [begins(/^d0cf11e0/), "an Excel 97 workbook (.xls)", () => RESAVE_WORKBOOK],
  [begins(/^53514c69746520/), "an SQLite database", fromOptuna],
  [begins(/^580a000000/), "an R data file (.rds)", fromR("readRDS(f)")],
  [begins(/^524458/), "an R workspace (.RData)", fromR("get(load(f))")],
  [begins(/^aced0005/), "a serialised Java object", () => "have the program write its objectives as text"],
];

export function foreignError(name: string, what: string, remedy: string): UsageError {
  return new UsageError(`${name}: it is ${what}, and that is not read here. To convert it: ${remedy}`);
}

export function refuseForeign(head: Buffer, name: string): void {
  const found = FOREIGN.find(([recognises]) => recognises(head));
  if (found) throw foreignError(name, found[1], found[2](name));
}
