import { basename, dirname, join } from "node:path";
import { certify } from "../harness/certify/certify.ts";
import { readWaivers } from "../harness/certify/waivers.ts";
import { APIS } from "../harness/contract/constants.ts";
import { causeOf } from "../harness/input/text_file.ts";
import { statIfThere, writeAtomically } from "../harness/store/atomic_write.ts";
import { readReport } from "../harness/store/read_report.ts";
import { UserError } from "../harness/user_error.ts";
import type { Suite } from "../harness/vectors/case.ts";
import { loadSuite } from "../harness/vectors/load.ts";
import { renderCertificate } from "../reports/certificate_page.ts";
import { decisionOn, renderFindings } from "../reports/console/assessment.ts";
import { defineCommand, oneOf } from "./command.ts";
import { note, print, verdict } from "./output.ts";
import { SUITE_FLAG } from "./selection.ts";

/** A copy of the shipped suite is the shipped suite, whatever version its catalogue gives. */
function chooseSuite(path: string | undefined): { suite: Suite; isShipped: boolean } {
  const own = path === undefined ? undefined : loadSuite(path);
  const shipped = loadSuite();
  return own && own.digest !== shipped.digest ? { suite: own, isShipped: false } : { suite: shipped, isShipped: true };
}

/** Keeps an earlier certificate, but not under the name at which people and scripts look for the current one. */
function setAside(path: string): void {
  if (!statIfThere(path)?.isFile) return;
  const aside = join(dirname(path), `superseded-${basename(path)}`);
  try {
    Deno.renameSync(path, aside);
  } catch (error) {
    throw new UserError(`The certificate is refused, but the earlier ${path} cannot be moved: ${causeOf(error)}`);
  }
  print(`Moved the earlier ${path} to ${aside}.`);
}

export default defineCommand({
  operands: { usage: "REPORT.json", min: 1, max: 1 },
  flags: {
    against: { value: "GOLDEN.json", help: "Also compare the observations with this report's" },
    strict: { help: "Count differences from the golden on open rules too" },
    api: { value: "API", help: "Certify only d3d11 or d3d12" },
    pixels: { help: "Refuse unless pixels are earned as well as binding" },
    waivers: { value: "FILE", help: "Cases to excuse, as pattern,reason lines" },
    out: { value: "DIR", help: "Where the certificate goes (default: beside the report)" },
    ...SUITE_FLAG,
  },
  about: `\
A waiver's pattern is a case's id, the leading parts of one, or a glob in which * matches anything. After rule: it
matches rule ids, and stands for every case that cites one, as in: rule:d3d11.hazard.so_target, No stream output yet`,
  examples: [
    ["out/d3d --api=d3d11", "On the rules alone, for one API"],
    ["out/d3d --against=golden --waivers=waivers.csv", "Against a run on Windows, with known gaps"],
  ],
  run(flags, [path = ""]) {
    if (flags.strict && !flags.against) throw new UserError("--strict needs --against=GOLDEN.json.");
    const api = oneOf("api", flags.api, APIS);
    const report = readReport(path);
    const golden = flags.against ? readReport(flags.against) : undefined;
    const { suite, isShipped } = chooseSuite(flags.suite);
    const waivers = flags.waivers ? readWaivers(flags.waivers, suite.cases, note) : undefined;
    const assessment = certify(report, {
      suite,
      isShipped,
      api,
      pixels: flags.pixels,
      golden,
      strict: flags.strict,
      waivers,
    });
    print(renderFindings(assessment, suite.rules, report));

    const folder = flags.out ?? (statIfThere(path)?.isDirectory ? path : dirname(path));
    const [json, page] = [join(folder, "certificate.json"), join(folder, "certificate.html")];
    const isGranted = assessment.obstacles.length === 0;
    if (isGranted) {
      writeAtomically(json, `${JSON.stringify(assessment.certificate, null, 2)}\n`);
      writeAtomically(page, renderCertificate(assessment.certificate));
      print(`Wrote ${json} and ${page}.`);
    } else [json, page].forEach(setAside);
    return verdict(isGranted ? 0 : 1, decisionOn(assessment));
  },
});
