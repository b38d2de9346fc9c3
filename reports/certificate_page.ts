// A certificate as a page that a person can read and print.
import type { Certificate, Remark } from "../harness/results/mod.ts";
import { escapeHtml } from "./escape.ts";
import { counted, SUSPECT_WARNING } from "./wording.ts";

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
body { max-width: 58rem; margin: 2.5rem auto; padding: 0 1rem; overflow-wrap: anywhere }
.claim { font-size: 1.25rem; border-left: 4px solid seagreen; padding-left: 1rem }
.warning { border: 3px solid darkorange; padding: 0 1rem 1rem }
table { border-collapse: collapse; width: 100%; font-size: .9rem }
th, td { text-align: left; vertical-align: top; padding: .3rem .8rem .3rem 0; border-bottom: 1px solid #8885 }
th { white-space: nowrap }
h2 { margin-top: 2rem; font-size: 1.1rem }`;

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const row = (tag: string, cells: readonly string[]) =>
    `<tr>${cells.map((it) => `<${tag}>${escapeHtml(it)}</${tag}>`).join("")}</tr>`;
  return `<table>${row("th", head)}${rows.map((cells) => row("td", cells)).join("\n")}</table>`;
}

function facts(title: string, pairs: Readonly<Record<string, string | undefined>>): string {
  const rows = Object.entries(pairs).filter(([, value]) => value !== undefined)
    .map(([name, value]) => `<tr><th scope="row">${escapeHtml(name)}</th><td>${escapeHtml(value!)}</td></tr>`);
  return `<h2>${title}</h2><table>${rows.join("\n")}</table>`;
}

function remarks(title: string, list: readonly Remark[] = []): string {
  if (list.length === 0) return "";
  return `<h2>${title} (${list.length})</h2>` +
    table(["Case", "Rules", "Detail"], list.map((it) => [it.id, it.rules.join(", "), it.detail]));
}

function subjectFacts(title: string, subject: Certificate["subject"]): string {
  const { implementation, device, kind, name, label, ranAt, suiteVersion, resultsDigest, details = {} } = subject;
  return facts(title, {
    Implementation: implementation,
    Device: device,
    Kind: kind,
    Adapter: name,
    Label: label,
    Run: `${ranAt}, with suite ${suiteVersion}`,
    Results: resultsDigest,
    ...Object.fromEntries(Object.entries(details).map(([key, value]) => [`Detail: ${key}`, value])),
  });
}

export function renderCertificate(certificate: Certificate): string {
  const { claim, documented, corroborated, suite, against, waivers } = certificate;
  const waiverRows = waivers.map((
    { pattern, reason, cases },
  ) => [pattern, reason, cases.join(", ") || "none: not needed"]);
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>omcts certificate</title><style>${STYLE}</style>
<h1>Output-merger conformance certificate</h1>
<p class="claim">${escapeHtml(claim)}</p>
` + [
    against?.suspects.length &&
    `<section class="warning">${
      remarks("The suite is the suspect", against.suspects)
    }<p>${SUSPECT_WARNING}</p></section>`,
    facts("Result", {
      "Documented cases": `${documented.passed} of ${documented.of} passed`,
      "Corroborated cases": `${corroborated.passed} of ${corroborated.of} passed`,
      "Compared with the golden": against &&
        counted(against.compared, "case") + (against.strict ? ", open rules included" : ""),
      Suite: `${suite.version}, ${suite.digest}`,
      Issued: `${certificate.issuedAt}, by omcts ${certificate.tool.version}`,
    }),
    subjectFacts("Implementation", certificate.subject),
    against && subjectFacts("Golden", against.golden),
    waivers.length && `<h2>Waivers</h2>${table(["Pattern", "Reason", "Cases waived"], waiverRows)}`,
    remarks("Skipped, for what Direct3D makes optional", certificate.skips),
    remarks("Corroborated cases that did not pass", certificate.corroboratedFailures),
    remarks("Differences from the golden on open rules", against?.openDifferences),
    remarks("Not compared with the golden", against?.notCompared),
    "<h2>What this does not prove</h2><p>It was made from report files, and a report can be forged. " +
    "It covers the cases of this suite, on the device named above, and nothing else of Direct3D.</p></html>\n",
  ].filter(Boolean).join("\n");
}
