// The dashboard: one page that holds its data, script and style, and opens from a file.
import { createHash } from "node:crypto";
import type { Report } from "../../harness/results/mod.ts";
import { escapeTerminal } from "../escape.ts";
import { SCRIPT, STYLE } from "./assets.ts";
import { collectPageData } from "./collect.ts";
import type { GateChooser } from "./gates.ts";

export type { GateChooser, Implementation, PageGate } from "./gates.ts";

/** The reports may come in any order, and from a generator: each is let go before the next is read. */
export function renderDashboard(reports: Iterable<Report>, chooseGates?: GateChooser): string {
  return [...dashboardPieces(reports, chooseGates)].join("");
}

/** The same in pieces, so that a large run need not hold its whole page. */
export function dashboardPieces(reports: Iterable<Report>, chooseGates?: GateChooser): Iterable<string> {
  return pageAround(collectPageData(reports, chooseGates));
}

function* pageAround(data: Generator<string>): Generator<string> {
  const policy = [
    "default-src 'none'",
    `script-src ${hashSource(SCRIPT)}`,
    `style-src ${hashSource(STYLE)}`,
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ];
  yield `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>omcts dashboard</title>
<style>${STYLE}</style>
</head>
<body>
<noscript>This page needs JavaScript. The same results are in the reports that it was made from.</noscript>
<script id="data" type="application/json">`;
  yield* data.map(embeddable);
  yield `</script>
<script type="module">${SCRIPT}</script>
</body>
</html>
`;
}

function hashSource(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/** JSON that cannot end its script element, and whose strings cannot reorder the text around them. */
function embeddable(json: string): string {
  return json.replaceAll("<", "\\u003c").replace(/\p{Bidi_Control}/gu, (mark) => `\\${escapeTerminal(mark)}`);
}
