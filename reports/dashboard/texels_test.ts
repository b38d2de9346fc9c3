import assert from "node:assert/strict";
import { tablesOfStates } from "../../harness/judge/state_cells.ts";
import { declareBlendState, declareDepthStencilState, withAllSlots } from "../../harness/vectors/states.ts";
import { backendTest } from "../../tests/support/backends.ts";
import { failed, reportOf } from "../../tests/support/made_up_reports.ts";
import { withBrowser } from "../../tools/browser.ts";
import { failureLines } from "../console/failure.ts";
import { stateTablesOf } from "./client/state_tables.ts";
import { renderDashboard } from "./mod.ts";

const MARKUP = "<img src=x onerror=alert(1)>";
const CELLS = [
  ["rColor (32 of 64 texels, from 4,0)", "[51..102, 0, 255, 128]", "[255, 0, 255, 128]"],
  ["rFloat", "[0x3c00, NaN]", "[0xbc00, NaN]"],
  ["rSigned", "[255]", "[1]"],
  ["rSamples", "1 of [255] and 3 of [0]", "2 of [0] and 2 of [255]"],
  ["dDepth", "depth 0.25, stencil any", "depth 1, stencil 7"],
  [MARKUP, MARKUP, "not returned"],
] as const;
const STATES = {
  blendState: { state: "Glow", blendFactor: [1, 0.5, 0, "NaN"], sampleMask: 15 },
  depthStencilState: { state: null, stencilRef: 3 },
  descriptions: {
    Glow: withAllSlots(declareBlendState({ targets: [{ color: ["SRC_ALPHA", "INV_SRC_ALPHA", "REV_SUBTRACT"] }] })),
    Behind: declareDepthStencilState({ depth: {} }),
  },
  result: 0x80070057,
};
const half = (x: number, codes: number[]) => ({ layer: 0, x, y: 0, width: 4, height: 8, codes });
const column = (index: 1 | 2) => Object.fromEntries(CELLS.map((row) => [row[0], row[index]]));
const result = failed("d3d11.texels", {
  objects: [
    "Color: texture2d 8x8, R8G8B8A8_TYPELESS",
    "Float: texture2d 8x8, R16G16_FLOAT",
    "Signed: texture2d 8x8, R8_SINT",
    "Samples: texture2d 8x8, R8_UNORM, 4 samples",
    "Depth: texture2d 8x8, R24G8_TYPELESS",
    "rColor: RTV of Color, R8G8B8A8_UNORM",
    ...["Float", "Signed", "Samples"].map((name) => `r${name}: RTV of ${name}`),
    "dDepth: DSV of Depth, D24_UNORM_S8_UINT",
  ],
  steps: ["expect texels", "expect states"],
  observations: [{ texels: { rColor: [half(0, [0, 0, 255, 255]), half(4, [255, 0, 255, 128])] } }, STATES],
  mismatches: [{ step: 0, table: "texels", expected: column(1), actual: column(2) }],
});
const report = reportOf([result]);

Deno.test("the page words observed states as the judge words their mismatches", () => {
  const { result: _, ...judged } = tablesOfStates(STATES);
  assert.deepEqual(Object.fromEntries(stateTablesOf(STATES)), judged);
});

Deno.test("the console gives a texel's format, and the values of its codes", () => {
  const text = failureLines(result, report, (_, text) => text).join("\n");
  assert.match(
    text,
    /texels of rFloat, R16G16_FLOAT\n +expected +\[0x3c00, NaN\] += \[1, NaN\]\n +! +actual .*= \[-1, NaN\]/,
  );
  assert.match(text, /expected +\[255\] += \[-1\]\n +! +actual +\[1\]\n/);
  assert.match(text, /actual +depth 1, stencil 7\n/);
});

backendTest("chromium", "the page shows wrong texels as numbers and as colour", () =>
  withBrowser(async (open) => {
    const trouble: string[] = [];
    const page = await open(renderDashboard([report]), {
      hash: "case=d3d11.texels",
      prepare: (page) =>
        page.on("pageerror", ({ message }) => trouble.push(message)).on("console", (it) => trouble.push(it.text())),
    });
    const tableOf = (title: string) =>
      page.locator("dialog .texels", { has: page.locator("caption", { hasText: title }) }).first();
    const texts = async (title: string, part: string) =>
      (await tableOf(title).locator(part).allInnerTexts()).map((text) => text.replace(/\s+/g, " "));
    const colors = (title: string) =>
      tableOf(title).locator(".swatch").evaluateAll((all) =>
        all.map((it) => it.querySelector("rect:last-of-type")!.getAttribute("fill"))
      );
    await tableOf("rColor").waitFor();

    assert.deepEqual(await colors("rColor"), ["rgb(51 0 255)", "rgb(102 0 255)", "rgb(255 0 255)"]);
    assert.deepEqual(await texts("rColor", ".differs"), ["255 ≠ 1"]);
    assert.deepEqual(await texts("rFloat", ".differs"), ["0xbc00 ≠ -1"]);
    assert.deepEqual(await tableOf("rFloat").locator(".swatch text").allTextContents(), ["NaN", "NaN"]);
    assert.deepEqual(await texts("rSigned", "td:not(.colour)"), ["255 -1", "1 ≠"]);
    assert.deepEqual(await texts("rSamples", "th small"), ["1 sample", "3 samples", "2 samples", "2 samples"]);
    assert.deepEqual(await colors("dDepth"), ["rgb(64 64 64)", "rgb(255 255 255)", "rgb(96 96 96)"]);
    assert.deepEqual(await texts("dDepth", ".differs"), ["1 ≠"]);
    assert.deepEqual(await texts(MARKUP, "td"), [MARKUP, "not returned"]);

    await page.getByText("All texels of rColor").click();
    await page.locator(".map").waitFor();
    assert.deepEqual(await texts("rColor as found", "th[scope=row]"), ["4x8", "4x8 at 4,0"]);
    const dialog = await page.locator("dialog").innerText();
    assert.match(dialog, /on SRC_ALPHA INV_SRC_ALPHA REV_SUBTRACT[^]*E_INVALIDARG/);
    assert.equal(await page.locator(".finding .texels").count(), CELLS.length);
    assert.equal(await page.locator("img").count(), 0);
    assert.deepEqual(trouble, []);
  }));
