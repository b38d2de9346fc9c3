// The one sentence of a certificate. It says how much was shown, and all that was not.
import type { Certificate } from "../results/certificate.ts";
import { percent } from "./thresholds.ts";

type Body = Omit<Certificate, "claim"> & {
  readonly cases: number;
  readonly featureLevels: readonly string[];
  readonly parts: readonly string[];
};

export const API_NAMES = { d3d11: "Direct3D 11", d3d12: "Direct3D 12" } as const;
const GOLDEN_NAMES = {
  hardware: "hardware",
  warp: "WARP",
  translation: "a translation layer",
  model: "a model",
} as const;

const listed = (parts: readonly string[]): string => new Intl.ListFormat("en-GB").format(parts);

/** The counts that are not zero, each with its words. */
function figures(counts: readonly (readonly [number | undefined, string])[]): string[] {
  return counts.flatMap(([count, words]) => count ? `${count} ${words}` : []);
}

function subjectAndScope({ subject, custom, suite, apis }: Body): string {
  const scope = listed(apis.map((api) => API_NAMES[api])) + (apis.length === 1 ? " only" : "");
  if (!custom) {
    return `${subject.implementation} is certified for the documented output-merger rules of ${scope}, ` +
      `by suite ${suite.version}`;
  }
  const digest = suite.digest.slice(0, "sha256:".length + 8);
  return `On a custom suite (${digest}), which says nothing of conformance to the shipped one, ` +
    `${subject.implementation} meets the requirements for ${scope}`;
}

function partsOf({ parts }: Body): string {
  return `for ${listed(parts)}${parts.length === 1 ? " only" : ""}`;
}

function levels({ featureLevels }: Body): string {
  if (featureLevels.length === 0) return "at no feature level in full";
  return featureLevels.length === 1
    ? `at feature level ${featureLevels[0]} only`
    : `at feature levels ${listed(featureLevels)}`;
}

function witness({ against }: Body): string {
  if (!against) return "";
  if (against.sameImplementation) return ", against another run of itself";
  return `, against ${GOLDEN_NAMES[against.golden.kind]} (${against.golden.implementation})`;
}

function passes({ documented, corroborated: { passed, of, skipped = 0 } }: Body): string {
  const first = `it passed ${documented.passed} of ${documented.of} documented cases`;
  if (of === 0) return first;
  const others = figures([[of - passed - skipped, "failed"], [skipped, "never ran"]]);
  return `${first} and ${passed} of ${of} corroborated${others.length > 0 ? ` (${others.join(", ")})` : ""}`;
}

function reservations(body: Body): string {
  const { against, cases, waivers, skips, unnamedFeatures, openSkips, openDeaths, otherDeaths = [] } = body;
  const waived = waivers.flatMap((waiver) => waiver.cases).length;
  const parts = [
    ...against ? [`${against.compared} of ${cases} compared`] : [],
    ...figures([
      [against?.excused?.length, "excused by the golden"],
      [waived, `of its cases waived (${percent(waived, cases)})`],
      [skips.length, "skipped as optional"],
      [unnamedFeatures?.length, "never run for features that its adapter does not name"],
      [openSkips?.length, "of the open cases left out"],
      [openDeaths?.length, "of the open cases ending in a crash, a timeout or a lost device"],
      [otherDeaths.length, `${otherDeaths.length === 1 ? "death" : "deaths"} of the adapter in no one case`],
    ]),
  ];
  return parts.length > 0 ? `, with ${listed(parts)}` : "";
}

export function claimOf(body: Body): string {
  return `${subjectAndScope(body)}, ${partsOf(body)}, ${levels(body)}${witness(body)}: ${passes(body)}${
    reservations(body)
  }.`;
}
