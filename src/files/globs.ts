import { existsSync } from "node:fs";

/** Windows leaves patterns to the program. One that matches nothing stays as it is, to be reported as missing. */
export async function expandGlobs(paths: readonly string[]): Promise<string[]> {
  const isPattern = (path: string) => /[*?]/.test(path) && !existsSync(path);
  if (!paths.some(isPattern)) return [...paths];
  const { globSync } = await import("tinyglobby");
  return paths.flatMap((path) => {
    const pattern = process.platform === "win32" ? path.replaceAll("\\", "/") : path;
    const found = isPattern(path) ? globSync(pattern, { expandDirectories: false }) : [];
    return found.length > 0 ? found.toSorted() : [path];
  });
}
