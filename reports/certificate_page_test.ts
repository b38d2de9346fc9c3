import assert from "node:assert/strict";
import { backendTest } from "../tests/support/backends.ts";
import { withBrowser } from "../tools/browser.ts";
import { renderCertificate } from "./certificate_page.ts";

const stored = JSON.parse(
  Deno.readTextFileSync(new URL("../tests/fixtures/format1/certificate.json", import.meta.url)),
);

const remarks = Array.from({ length: 400 }, (_, index) => ({
  id: `d3d11.hazard.compute_first.keep_uavs.deferred.multisampled.descending.case_${index}`,
  rules: [`d3d11.hazard.rule_${index % 40}`],
  detail: "fail: rtvs: expected {0: <rA>}, got nothing",
}));
const detailsOf = (name) => [[name, `C:\\windows\\${name}.dll`], [`${name} hash`, "a".repeat(64)]];
const dlls = ["d3d11", "d3d12", "dxgi"].flatMap(detailsOf);
const subject = { ...stored.subject, details: Object.fromEntries(dlls) };
const everyList = (...names) => Object.fromEntries(names.map((name) => [name, remarks]));
const crowded = {
  ...stored,
  subject,
  ...everyList("skips", "unnamedFeatures", "openSkips", "openDeaths", "corroboratedFailures"),
  waivers: remarks.map(({ id, rules }) => ({ pattern: id, reason: `A known gap in ${rules[0]}`, cases: [id] })),
  against: {
    golden: subject,
    strict: false,
    compared: 9,
    ...everyList("excused", "notCompared", "openDifferences", "suspects"),
  },
};

backendTest(
  "chromium",
  "a certificate with thousands of cases fits a phone, and prints on two pages",
  () =>
    withBrowser(async (open) => {
      const page = await open(renderCertificate(crowded), { viewport: { width: 360, height: 700 } });
      assert.ok((await page.locator("body").boundingBox()).height < 6000);
      await page.getByText("Corroborated cases that did not pass").click();
      await page.locator("details[open] > details > summary").first().click();
      assert.equal(
        await page.locator("details[open] > ul > li").first().innerText(),
        `${remarks[0].id}\n${remarks[0].detail}`,
      );
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      const pdf = new TextDecoder("latin1").decode(await page.pdf({ format: "Letter" }));
      assert.equal(pdf.match(/\/Type \/Page\b/g).length, 2);
    }),
);
