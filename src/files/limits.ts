/** Far above any real file, and low enough that a hostile one is refused in seconds. */
export const LIMITS = {
  lineBytes: 16 * 2 ** 20,
  /** Of one JSON value that has to be parsed in one piece. */
  jsonBytes: 64 * 2 ** 20,
  jsonDepth: 64,
  decompressedBytes: 8 * 2 ** 30,
  /** Applies from `freeBytes` on. Real numbers compress to a third or so; a bomb to a thousandth. */
  compressionRatio: 200,
  freeBytes: 32 * 2 ** 20,
  /** Objective values held in memory, at eight bytes each. */
  values: 150e6,
  columnMajorBytes: 2 ** 30,
  /** For the formats that are read whole: bytes, before and after expansion, then rows and values. */
  wholeBytes: 256 * 2 ** 20,
  wholeRows: 4e6,
  wholeValues: 32e6,
};

export function mebibytes(bytes: number): string {
  return `${bytes / 2 ** 20} MiB`;
}
