import { printable } from "./words.ts";

/** For HTML, SVG and XML, in text or in a quoted attribute. */
export function escapeMarkup(text: string): string {
  return printable(text).replaceAll(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}

/** For one line of Markdown, a table cell included. */
export function escapeMarkdown(text: string): string {
  return printable(text)
    .replaceAll(/\s+/g, " ")
    .replaceAll(/[&<>\\`*_[\]|~#!@$]|:(?=\/\/)/g, (c) => `&#${c.charCodeAt(0)};`);
}

/** A fence longer than any run of backticks inside, so the text cannot close it. */
export function codeBlock(text: string, language = "text"): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${printable(text)}\n${fence}`;
}
