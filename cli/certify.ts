import { dirname, join } from "node:path";
import { certify } from "../harness/certify/certify.ts";
import { readWaivers } from "../harness/certify/waivers.ts";
import { APIS } from "../harness/contract/constants.ts";
import { statIfThere, writeAtomically } from "../harness/store/atomic_write.ts";
import { readReport } from "../harness/store/read_report.ts";
import { UserError } from "../harness/user_error.ts";
import { loadSuite } from "../harness/vectors/load.ts";
import { renderCertificate } from "../reports/certificate_page.ts";
import { renderAssessment } from "../reports/console/assessment.ts";
import { defineCommand, oneOf } from "./command.ts";
import { print } from "./output.ts";
import { SUITE_FLAG } from "./selection.ts";

export default defineCommand({
  operands: { usage: "REPORT.json", min: 1, max: 1 },
  flags: {
    against: { value: "GOLDEN.json", help: "Also compare the observations with this report's" },
    strict: { help: "Count differences from the golden on open rules too" },
    api: { value: "API", help: "Certify only d3d11 or d3d12" },
    waivers: { value: "FILE", help: "Cases to excuse, as pattern,reason lines" },
    out: { value: "DIR", help: "Where the certificate goes (default: beside the report)" },
    ...SUITE_FLAG,
  },
  run(flags, [path = ""]) {
    if (flags.strict && !flags.against) throw new UserError("--strict needs --against=GOLDEN.json.");
    const api = oneOf("api", flags.api, APIS);
    const report = readReport(path);
    const golden = flags.against ? readReport(flags.against) : undefined;
    const suite = loadSuite(flags.suite);
    const waivers = flags.waivers ? readWaivers(flags.waivers, suite.cases) : undefined;
    const assessment = certify(report, { suite, api, golden, strict: flags.strict, waivers });
    print(renderAssessment(assessment, suite.rules));

    const folder = flags.out ?? (statIfThere(path)?.isDirectory ? path : dirname(path));
    const [json, page] = [join(folder, "certificate.json"), join(folder, "certificate.html")];
    if (assessment.obstacles.length > 0) {
      if (statIfThere(json)) print(`${json} is from an earlier run, and says nothing of this one.`);
      return 1;
    }
    writeAtomically(json, `${JSON.stringify(assessment.certificate, null, 2)}\n`);
    writeAtomically(page, renderCertificate(assessment.certificate));
    print(`Wrote ${json} and ${page}.`);
    return 0;
  },
});
