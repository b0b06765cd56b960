// A Java or C++ file that is no adapter cannot be called as it is. This says what to write beside it.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, parse } from "node:path";
import { UsageError } from "../../base/errors.ts";

/** It, or a file beside it that it names, has a main function and knows of us or of the protocol's first request. */
function mayBeAdapter(source: string): boolean {
  const text = readFileSync(source, "utf8");
  const folder = dirname(source);
  const named = readdirSync(folder)
    .filter((file) => /.\.(?:java|h\w*|c\w*)$/.test(file) && text.includes(parse(file).name))
    .filter((file) => statSync(join(folder, file), { throwIfNoEntry: false })?.isFile());
  const texts = [text, ...named.map((file) => readFileSync(join(folder, file), "utf8"))];
  const speaksProtocol = texts.some((one) => /paretocheck|protocol|hello\\?"/i.test(one));
  return speaksProtocol && (/paretocheck/i.test(text) || texts.some((one) => /\bmain\s*\(/.test(one)));
}

const javaStarter = (file: string, name: string) => `import java.util.List;
import paretocheck.ParetoCheck;

public class Check {
  public static void main(String[] arguments) throws Exception {
    new ParetoCheck("${name}").accepts("{'senses':['min']}").serveFilter((List<double[]> points, ParetoCheck.Config config) -> {
      return points; // FILL IN: call ${basename(file, ".java")}, and return the points that it keeps
    });
  }
}`;

const cppStarter = (file: string, name: string) => `#include "paretocheck.hpp"
#define main their_main
#include ${JSON.stringify(basename(file))}
#undef main

int main() {
  return paretocheck::serve_filter({"${name}", {}, R"({"senses":["min"]})"}, [](paretocheck::Points points, const paretocheck::Config&) {
    return points; // FILL IN: call your code, and return the points that it keeps
  });
}`;

const STARTERS = {
  java: {
    file: "Check.java",
    text: javaStarter,
    others: "serveSelection, serveSort, serveDominance, serveCrowding and serveIndicator",
  },
  cpp: {
    file: "check.cpp",
    text: cppStarter,
    others: "serve_selection, serve_sort, serve_dominance, serve_crowding and serve_indicator",
  },
};

/** Throws a starter, unless the file may be an adapter. */
export function requireAdapter(language: keyof typeof STARTERS, source: string): void {
  if (mayBeAdapter(source)) return;
  const { file, text, others } = STARTERS[language];
  const name = basename(source)
    .replace(/\.\w+$/, "")
    .replaceAll(/\W/g, "_");
  const lines = [
    `${basename(source)} has no adapter, so nothing was judged. Save this beside it as ${file}, fill in one line, and fuzz ${file}:`,
    "",
    ...text(source, name)
      .split("\n")
      .map((line) => `    ${line}`.trimEnd()),
    "",
    `  That is for a filter. ${others} take the other shapes; docs/standard-shapes.md has them.`,
  ];
  throw new UsageError(lines.join("\n"));
}
