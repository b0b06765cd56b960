/** Far above any real file, and low enough that a hostile one is refused in seconds. */
export const LIMITS = {
  lineBytes: 16 * 2 ** 20,
  jsonBytes: 256 * 2 ** 20,
  jsonDepth: 64,
  decompressedBytes: 8 * 2 ** 30,
  /** Applies from `freeBytes` on. Real numbers compress to a third or so; a bomb to a thousandth. */
  compressionRatio: 200,
  freeBytes: 32 * 2 ** 20,
  /** Objective values held in memory, at eight bytes each. */
  values: 150e6,
};

export function mebibytes(bytes: number): string {
  return `${bytes / 2 ** 20} MiB`;
}
