// A certificate as a page that a person can read and print.
import type { Certificate, Remark } from "../harness/results/mod.ts";
import { counted } from "../harness/wording.ts";
import { foldHtml, listHtml, remarksHtml, waiversHtml } from "./certificate_lists.ts";
import STYLE from "./certificate_page.css" with { type: "text" };
import { escapeHtml } from "./escape.ts";
import { SUSPECT_WARNING } from "./wording.ts";

type Facts = readonly (readonly [name: string, value: string | undefined])[];

/** Enough for the path and the hash of each DLL. An adapter may give any number. */
const MOST_DETAILS = 16;
const DIGEST_OR_PATH = /^(sha256:)?[\da-f]{32,}$|^([a-z]:)?[\\/]/i;

function factsHtml(facts: Facts): string {
  const rows = facts.flatMap(([name, value]) => {
    if (value === undefined) return [];
    const text = DIGEST_OR_PATH.test(value)
      ? `<code>${escapeHtml(value).replace(/[\\/]\b/g, "$&<wbr>")}</code>`
      : escapeHtml(value);
    return `<dt>${escapeHtml(name)}</dt><dd>${text}</dd>`;
  });
  return `<dl>${rows.join("\n")}</dl>`;
}

function section(title: string, html: string, className = ""): string {
  return html && `<section class="${className}"><h2>${title}</h2>\n${html}</section>`;
}

function subjectHtml(subject: Certificate["subject"]): string {
  const { implementation, device, kind, name, label, ranAt, suiteVersion, resultsDigest } = subject;
  const details = Object.entries(subject.details ?? {});
  const rest = details.slice(MOST_DETAILS);
  const facts: Facts = [
    ["Name", implementation],
    ["Kind", `${kind}, through the adapter ${name}`],
    ["Device", device],
    ["Run", `${label ? `${label}, ` : ""}${timeText(ranAt)}, with suite ${suiteVersion}`],
    ["Digest of its results", resultsDigest],
    ...details.slice(0, MOST_DETAILS).map(([key, value]) => [`Detail: ${key}`, value] as const),
  ];
  const folded = rest.length > 0 ? foldHtml(counted(rest.length, "more detail"), factsHtml(rest)) : "";
  return factsHtml(facts) + folded;
}

function timeText(isoTime: string): string {
  return `${isoTime.slice(0, 10)} ${isoTime.slice(11, 19)} UTC`;
}

/** The lists of cases that were shown in part or not at all, with their titles. */
export function asidesOf(certificate: Certificate): [title: string, remarks: readonly Remark[] | undefined][] {
  return [
    ["Failures excused, because the golden observed the same", certificate.against?.excused],
    ["Open cases that ended in a crash, a timeout or a lost device", certificate.openDeaths],
    ["Skipped, for what Direct3D makes optional", certificate.skips],
    ["Never run, for features that the adapter does not name", certificate.unnamedFeatures],
    ["Open cases that were left out", certificate.openSkips],
    ["Not compared with the golden", certificate.against?.notCompared],
  ];
}

function tallyText({ passed, of, skipped = 0 }: Certificate["documented"]): string {
  const failed = of - passed - skipped;
  return [`${passed} of ${of} passed`, failed && `${failed} failed`, skipped && `${skipped} never ran`]
    .filter(Boolean).join(", ");
}

function resultHtml(certificate: Certificate): string {
  const { suite, against, cases = suite.cases } = certificate;
  const ofAll = (count: number | undefined) => count ? `${count} of ${counted(cases, "case")}` : undefined;
  const strictness = against?.strict ? ", open rules included" : "";
  return factsHtml([
    ["Parts", (certificate.parts ?? ["binding"]).join(", ")],
    ["Feature levels", certificate.featureLevels?.join(", ") || undefined],
    ["Documented cases", tallyText(certificate.documented)],
    ["Corroborated cases", tallyText(certificate.corroborated)],
    ["Compared with the golden", against && `${against.compared} of ${counted(cases, "case")}${strictness}`],
    ["Excused by the golden", ofAll(against?.excused?.length)],
    ["Waived", ofAll(certificate.waivers.flatMap((waiver) => waiver.cases).length)],
    ["Suite", certificate.custom ? "Not the shipped one" : suite.version],
    ["Digest of the suite", suite.digest],
    ["Issued", `${timeText(certificate.issuedAt)}, by omcts ${certificate.tool.version}`],
  ]);
}

function listsHtml(certificate: Certificate): string {
  const { against, otherDeaths = [] } = certificate;
  const deaths = `Deaths of the adapter in no one case: <strong>${otherDeaths.length}</strong>`;
  return [
    remarksHtml("Corroborated cases that did not pass", certificate.corroboratedFailures),
    remarksHtml("Differences from the golden on open rules", against?.openDifferences),
    ...asidesOf(certificate).map(([title, list]) => remarksHtml(title, list)),
    otherDeaths.length > 0 ? foldHtml(deaths, listHtml(otherDeaths.map(escapeHtml))) : "",
  ].join("");
}

function closingHtml({ against }: Certificate): string {
  return `<p>It was made from report files, and a report can be forged.
It covers the cases of this suite, on the device named above, and nothing else of Direct3D.</p>
<p><small>A documented rule is in Microsoft's documents, and a corroborated one rests on other evidence.
An open rule has no settled answer, so its cases neither pass nor fail.
${against ? "The golden is the run that this one was compared with." : ""}</small></p>
<p class="on-paper"><small>The lists are folded here. certificate.html and certificate.json name every case.</small></p>`;
}

export function renderCertificate(certificate: Certificate): string {
  const { claim, custom, against, subject } = certificate;
  const suspects = remarksHtml("Cases that the golden fails", against?.suspects);
  const sections = [
    section("The suite is the suspect", suspects && `<p>${SUSPECT_WARNING}</p>${suspects}`, "warning"),
    section("Result", resultHtml(certificate)),
    section("Waivers", waiversHtml(certificate.waivers), "lists"),
    section("Counted apart", listsHtml(certificate), "lists"),
    section("Implementation", subjectHtml(subject)),
    section("Golden", against ? subjectHtml(against.golden) : ""),
    section("What this does not prove", closingHtml(certificate)),
  ];
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>omcts ${custom ? "result" : "certificate"}: ${escapeHtml(subject.implementation)}</title><style>${STYLE}</style>
<h1>${custom ? "Result on a custom suite" : "Output-merger conformance certificate"}</h1>
<p class="claim">${escapeHtml(claim)}</p>
${sections.filter(Boolean).join("\n")}
</html>
`;
}
