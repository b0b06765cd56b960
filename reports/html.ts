import { toJson } from "../base/json.ts";
import { escapeMarkup } from "./escape.ts";
import { headline } from "./headline.ts";
import { THEMES } from "./plot/svg.ts";
import { thinReport } from "./thin.ts";
import { isSurvey, type Report, resultsOf, runFacts, verdictText } from "./words.ts";

const variables = (theme: Record<string, string>) =>
  Object.entries(theme)
    .map(([name, colour]) => `--${name}:${colour}`)
    .join(";");

const STYLE = `
:root{${variables(THEMES.light)};color-scheme:light}
:root[data-theme=dark]{${variables(THEMES.dark)};color-scheme:dark}
body{margin:0 auto;padding:1rem 1.5rem 4rem;max-width:76rem;background:var(--paper);color:var(--ink);font:16px/1.5 system-ui,sans-serif}
header{display:flex;justify-content:space-between;align-items:center;gap:1rem}
h1{font-size:1.4rem;margin:0 0 .5rem;overflow-wrap:anywhere}h2{font-size:1.2rem;margin:1.4rem 0 .2rem;overflow-wrap:anywhere}
.faint{color:var(--faint)}.held{color:var(--member)}.violated,.fail{color:var(--alarm)}.untested,.unknown{color:var(--faint)}
.scroll{overflow:auto}table{border-collapse:collapse}
.matrix thead th{font-weight:400;font-size:.85rem;vertical-align:bottom}
.matrix thead span{writing-mode:vertical-rl;transform:rotate(180deg);white-space:nowrap;padding-top:.4rem}
.matrix tbody th{text-align:left;font-weight:500;padding-right:1rem;max-width:24rem;overflow-wrap:anywhere}
.matrix td{text-align:center;min-width:2.3rem}.matrix tbody tr{border-top:1px solid var(--grid)}
.matrix a{display:block;color:inherit;font-weight:700;border-radius:.3rem;text-decoration:underline}
.matrix a:hover,.matrix a[aria-current=true]{background:var(--alarm);color:var(--paper)}
.claims td:first-child{text-align:center}.claims td{text-align:left;padding:.1rem .6rem}.claims tbody th{padding-left:.6rem}
.figures{margin:.6rem 0;font-variant-numeric:tabular-nums}.figures td,.figures th{padding:.25rem 1.4rem .25rem 0;text-align:left}
.figures td{white-space:nowrap}.figures thead th{font-weight:400;color:var(--faint)}.figures tbody th{font-weight:500;white-space:pre}.figures tbody tr{border-top:1px solid var(--grid)}
p{max-width:56rem}summary{cursor:pointer;color:var(--faint)}
button,select{font:inherit;padding:.2rem .7rem;color:inherit;background:var(--paper);border:1px solid var(--faint);border-radius:.3rem;cursor:pointer}
.controls{display:flex;flex-wrap:wrap;gap:.6rem;align-items:center;margin:.6rem 0}.controls input{flex:0 1 18rem}
.why{border-left:4px solid var(--alarm);padding:.3rem .8rem;font-size:1.1rem;white-space:pre-wrap;overflow-wrap:anywhere}
.stage{display:flex;flex-wrap:wrap;gap:1rem;align-items:flex-start}.stage>div:first-child{flex:0 1 720px}
.stage>.scroll{flex:1 1 20rem;max-height:32rem}svg,img{max-width:100%;height:auto}
.steps{font:.85rem/1.4 ui-monospace,monospace;width:100%}.steps td,.steps th{padding:.25rem .5rem;text-align:left;vertical-align:top}
.steps tbody tr{cursor:pointer;border-top:1px solid var(--grid)}.steps tr[aria-current=true]{background:var(--grid)}
pre{white-space:pre-wrap;overflow-wrap:anywhere;font-size:.85rem}`;

/** One file that works offline. All the data goes in as JSON, and the script puts it on the page only as text. */
export function htmlReport(report: Report, script: string): string {
  const data = toJson({ report: thinReport(report), facts: resultsOf(report).map(runFacts) }).replaceAll(
    "<",
    String.raw`\u003c`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<title>${escapeMarkup(`paretocheck ${report.command}: ${isSurvey(report) ? headline(report) : verdictText(report)}`)}</title>
<style>${STYLE}</style>
<body>
<noscript>This report needs JavaScript. summary.md, beside it, has the same findings as text.</noscript>
<script type="application/json" id="data">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}
