import { join } from "node:path";
import { scratchFolder } from "../launch/leftovers.ts";
import { packagePath } from "../package.ts";
import { compile } from "./compile.ts";
import type { Language } from "./language.ts";
import { requireAdapter } from "./starters.ts";

export const CPP: Language = {
  extensions: [".cpp", ".cc", ".cxx", ".hpp", ".h"],
  async launch({ source }, { signal }) {
    requireAdapter("cpp", source);
    const program = join(scratchFolder(), "adapter");
    const flags = (process.env.CXXFLAGS ?? "").split(/\s+/).filter(Boolean);
    const args = ["-std=c++17", "-O2", "-I", packagePath("adapters/cpp"), source, "-o", program, ...flags];
    await compile(process.env.CXX ?? "c++", args, source, signal);
    return { program, args: [] };
  },
};
