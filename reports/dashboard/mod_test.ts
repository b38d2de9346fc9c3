/// <reference lib="dom" />
import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import type { Report } from "../../harness/results/mod.ts";
import { backendTest } from "../../tests/support/backends.ts";
import { withBrowser } from "../../tools/browser.ts";
import * as made from "../../tests/support/made_up_reports.ts";
import { renderDashboard } from "./mod.ts";

const { crashed, failed, observed, passed, reportOf, skipped } = made;

const range = passed("d3d12.range", { api: "d3d12", basis: "corroborated", rules: ["om.ranges"] });
const HISTORY = [
  reportOf([passed("d3d11.planted"), failed("d3d11.mended"), observed("d3d11.twice", "kept"), range], { day: 1 }),
  reportOf([failed("d3d11.planted"), passed("d3d11.mended"), observed("d3d11.twice", "kept"), range], { day: 2 }),
  reportOf([passed("d3d11.planted"), crashed("d3d11.mended"), observed("d3d11.twice", "dropped"), skipped(range.id)], {
    adapter: { name: "other", implementation: "Other 2" },
  }),
];

const LINKED = {
  statement: "It stays.",
  basis: "documented",
  source: "Page, Remarks",
  links: { Page: "https://example.org/" },
};
const WITH_FINDINGS = {
  ...reportOf([
    crashed("d3d11.dies"),
    ...["a", "b", "c"].map((name) => failed(`d3d11.wide.${name}`, { rules: ["om.linked"] })),
    failed("d3d11.refused.old", { rules: ["om.ranges"] }),
    failed("d3d11.refused.fresh", { rules: ["om.ranges"] }),
    passed("d3d11.mended"),
  ]),
  findings: [
    { title: "It dies", rules: ["om.gaps"], cases: ["d3d11.dies"] },
    { title: "Slots move", rules: ["om.linked"], cases: ["d3d11.wide.c", "d3d11.wide.a", "d3d11.wide.b"] },
    { title: "No view", rules: [], cases: ["d3d11.refused.old", "d3d11.refused.fresh"], beforeSubject: true },
  ],
};
WITH_FINDINGS.rules = { ...WITH_FINDINGS.rules, "om.linked": LINKED };
const KNOWN = ["wide.a", "wide.b", "wide.c", "refused.old", "mended"].map((name) => [`d3d11.${name}`, "fail"]);
const GATE = { baseline: new Map([...KNOWN, ["d3d11.dies", "crash"]]), strays: ["d3d11.gone"] };

/** Waits until the page has answered the last action, then reads the text of each match. */
async function texts(locator: Locator): Promise<string[]> {
  await locator.page().evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  return (await locator.filter({ visible: true }).allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
}

const listed = (page: Page) => texts(page.locator(".results th[scope=row] code"));
const focused = async (page: Page) => (await texts(page.locator(":focus")))[0];

backendTest("chromium", "the dashboard, in a browser", ({ step }) =>
  withBrowser(async (open) => {
    /** Every page must also stay free of errors, policy violations and requests. */
    const check = (name: string, reports: Report[], { gate, ...options }, test: (page: Page) => Promise<void>) =>
      step(name, async () => {
        const trouble: string[] = [];
        const prepare = (page: Page) => {
          page.setDefaultTimeout(15_000);
          page.on("pageerror", (error) => trouble.push(error.message));
          page.on("console", (message) => trouble.push(message.text()));
          page.on("request", (request) => request.isNavigationRequest() || trouble.push(request.url()));
        };
        const page = await open(renderDashboard(reports, () => [gate]), { ...options, prepare });
        assert.deepEqual(trouble, []);
        await test(page);
        assert.deepEqual(trouble, []);
        await page.close();
      });

    await check("it opens on the findings, and on the rules that they break", [WITH_FINDINGS], {}, async (page) => {
      assert.deepEqual(await texts(page.locator(".verdict")), ["3 findings"]);
      assert.deepEqual(await texts(page.locator(".finding")), [
        "It dies ↯ crash 1 case",
        "Slots move 3 cases",
        "No view 2 cases",
      ]);
      assert.deepEqual(await listed(page), ["om.linked", "om.gaps"]);
      await page.getByText("1 rule with no failure").click();
      assert.deepEqual(await texts(page.locator(".matrix tr", { hasText: "om.ranges" }).locator("td")), ["↷ 2"]);
      assert.equal(await page.getByRole("link", { name: "Page" }).getAttribute("href"), "https://example.org/");

      await page.getByText("Slots move").click();
      assert.deepEqual(await texts(page.locator(".finding pre")), [
        "deno task conformance d3d11.wide --adapter=emu",
        "deno task repro d3d11.wide.c",
      ]);
      await page.getByText("List 3 cases").click();
      assert.deepEqual(await listed(page), WITH_FINDINGS.findings[1].cases);
    });

    await check("a baseline tells known failures from new ones", [WITH_FINDINGS], { gate: GATE }, async (page) => {
      assert.deepEqual(await texts(page.locator(".verdict, .comparisons a, .notice, .finding")), [
        "3 findings, 1 new",
        "! 1 new failure",
        "! 1 unexpected pass",
        "= 5 known failures",
        "Baseline entries that name no case of the suite: 1",
        "No view 1 new 2 cases",
        "It dies known ↯ crash 1 case",
        "Slots move known 3 cases",
      ]);
      await page.getByText("No view").click();
      assert.deepEqual(await texts(page.locator(".finding a code")), ["d3d11.refused.fresh"]);
      await page.getByText("1 unexpected pass").click();
      assert.deepEqual(await listed(page), ["d3d11.mended"]);
    });

    const steps = Array.from({ length: 3000 }, (_, index) => `Call${index}()`);
    const mismatches = [1500, 2999].map((step) => ({ step, table: "dsv", expected: { value: "d" }, actual: {} }));
    const tour = reportOf([failed("tour", { steps, mismatches, observations: [] })]);
    const phone = { viewport: { width: 360, height: 700 } };
    await check("a long case opens at its first mismatch", [tour], { ...phone, hash: "case=tour" }, async (page) => {
      assert.deepEqual((await texts(page.locator("dialog summary"))).slice(0, 2), [
        "1,480 earlier steps",
        "1,499 later steps, with 1 mismatch",
      ]);
      const { y, height } = await page.locator(".wrong").boundingBox();
      assert.ok(y > 0 && y + height <= phone.viewport.height);
      await page.getByText("1,499 later steps").click();
      await page.getByText("Call2999()").waitFor();
      assert.deepEqual(await texts(page.locator(".wrong > code")), ["Call1500()", "Call2999()"]);
    });

    await check("a planted regression is a new finding, and opens its case", HISTORY, {}, async (page) => {
      assert.deepEqual(await texts(page.locator(".verdict")), ["1 finding, 1 new", "1 finding"]);
      assert.deepEqual(await texts(page.locator(".regressions li")), ["d3d11.planted ✓ pass in day 1 → ✕ fail"]);
      assert.deepEqual(await texts(page.locator(".fixes li code")), ["d3d11.mended"]);
      await page.locator(".regressions li a").click();
      assert.deepEqual(await texts(page.locator(".rule p")), [
        "An empty slot stays empty.",
        "Source: OMSetRenderTargets, Remarks",
      ]);
      assert.deepEqual(await texts(page.locator(".wrong .slots tr")), [
        "rtvs 0 1 ≠ 2 ≠ 3 4 5 6 7",
        "expected rA NULL rB NULL NULL NULL NULL NULL",
        "actual rA rB NULL NULL NULL NULL NULL NULL",
        "dsv",
        "found NULL",
      ]);
      assert.deepEqual(await texts(page.locator(".command pre")), [
        "deno task conformance d3d11.planted --adapter=emu",
        "deno task repro d3d11.planted",
      ]);
    });

    await check("the matrix counts each rule's cases, and a cell lists them", HISTORY, {}, async (page) => {
      const gaps = page.locator(".matrix tr", { hasText: "om.gaps" }).locator("td");
      assert.deepEqual(await texts(gaps), ["✕ 1 ✓ 1 1 new", "↯ 1 ✓ 1"]);
      await gaps.getByRole("link", { name: "1 crash, 1 pass" }).click();
      assert.deepEqual(await texts(page.locator(".cases td")), ["↯ crash", "✓ pass"]);
      await page.goBack();
      assert.deepEqual(await listed(page), ["om.gaps"]);
    });

    await check("the trend leads to an earlier run", HISTORY, {}, async (page) => {
      assert.deepEqual(await page.locator(".history option").allTextContents(), [
        "day 2: 1 failing, 1 regression",
        "day 1: 1 failing",
      ]);
      await page.locator(".point circle").first().click();
      assert.deepEqual(await texts(page.locator(".matrix thead th")), [
        "Rule",
        "Emu 1 day 1 2025-01-01 00:00 UTC",
        "Other 2 day 1 2025-01-01 00:00 UTC",
      ]);
      assert.deepEqual(await texts(page.locator(".regressions")), []);
    });

    await check(
      "search and filters narrow the cases, also after a reload",
      HISTORY,
      { hash: "view=cases" },
      async (page) => {
        for (
          const [name, value, ids] of [
            ["status", "crash", ["d3d11.mended"]],
            ["status", "failing", ["d3d11.planted", "d3d11.mended"]],
            ["status", "regressions", ["d3d11.planted"]],
            ["api", "d3d12", ["d3d12.range"]],
            ["basis", "open", ["d3d11.twice"]],
          ] as const
        ) {
          await page.selectOption(`[name=${name}]`, value);
          assert.deepEqual(await listed(page), ids);
          await page.getByText("Clear filters").click();
          assert.equal((await listed(page)).length, 4);
        }
        await page.getByLabel("Search").pressSequentially("EMPTY plant");
        assert.deepEqual(await listed(page), ["d3d11.planted"]);
        await page.reload();
        assert.deepEqual(await listed(page), ["d3d11.planted"]);
        assert.equal(await page.getByLabel("Search").inputValue(), "EMPTY plant");
      },
    );

    await check("an open question shows each answer", HISTORY, { hash: "view=open&case=d3d11.twice" }, async (page) => {
      assert.deepEqual(await texts(page.locator(".cases td")), ["◆ kept", "◆ dropped"]);
      assert.deepEqual(await texts(page.locator(".cases [scope=row] .tag")), ["≠ answers differ"]);
      assert.deepEqual(await texts(page.locator(".answers .badge")), ["◆ kept", "◆ dropped"]);
      assert.match((await texts(page.locator(".steps")))[0] ?? "", /found rA NULL rB/);
    });

    await check("a case that a link opened stays closed", HISTORY, { hash: "case=d3d12.range" }, async (page) => {
      assert.deepEqual(await texts(page.locator("dialog h2")), ["Title of d3d12.range"]);
      await page.getByRole("button", { name: "Close" }).click();
      await page.getByRole("link", { name: "1 regression" }).first().click();
      assert.deepEqual(await listed(page), ["d3d11.planted"]);
      assert.equal(await focused(page), "Cases 1");
    });

    await check("a link to an unknown case says so", HISTORY, { hash: "case=gone&page=x&run.emu=99" }, async (page) => {
      assert.deepEqual(await texts(page.locator("dialog h2")), ["No such case"]);
    });

    await check("the keyboard reaches a case, and comes back", HISTORY, { hash: "view=cases" }, async (page) => {
      const press = async (...keys: string[]) => {
        for (const key of keys) {
          await page.keyboard.press(key);
          await focused(page);
        }
        return await focused(page);
      };
      assert.equal(await press("/", "1", "1", "Enter", "ArrowDown", "ArrowUp"), "d3d11.planted");
      assert.equal(await press("ArrowRight", "ArrowRight", "Enter"), "Close");
      assert.match((await texts(page.locator("dialog h3")))[0] ?? "", /^On Other 2/);
      assert.equal(await press("Tab", "Tab", "Enter"), "Emu 1");
      assert.match((await texts(page.locator("dialog h3")))[0] ?? "", /^On Emu 1/);
      assert.equal(await press("Escape"), "✓ pass");
      assert.equal(await page.locator("dialog").isVisible(), false);
      assert.doesNotMatch(page.url(), /case=/);
    });

    const cut = reportOf([passed("d3d11.mended")], {
      day: 3,
      complete: false,
      suite: { cases: 4 },
      run: { selected: 4 },
    });
    await check(
      "a small run is no headline, and hides nothing",
      [...HISTORY, cut],
      { hash: "only=emu" },
      async (page) => {
        assert.equal((await texts(page.locator(".verdict")))[0], "1 finding, 1 new");
        assert.equal(await page.locator(".trend .partial").count(), 1);
        await page.getByRole("button", { name: "Show it" }).click();
        assert.deepEqual(await texts(page.locator(".matrix td")), ["○ 1 ✓ 1", "○ 1", "○ 1"]);
        assert.match((await texts(page.locator(".implementation")))[0], /Incomplete: it has results for 1 of 4/);
        assert.equal(await focused(page), "Back to day 2");
      },
    );

    const many = reportOf(
      Array.from({ length: 150 }, (_, index) => passed(`a.n_${index}`, { rules: [], basis: null })),
    );
    await check("a long list has pages", [many], {}, async (page) => {
      await page.getByText("1 rule with no failure").click();
      await page.getByRole("link", { name: "(no rule)" }).click();
      await page.getByRole("link", { name: "Next" }).click();
      assert.deepEqual(await listed(page), many.results.slice(100).map(({ id }) => id));
    });

    await check("a run with no results has a page too", [reportOf([])], {}, async (page) => {
      assert.deepEqual(await texts(page.locator("#listing .panel")), ["Nothing matches."]);
    });

    const clean = [1, 2, 3].map((at) => reportOf([passed("d3d11.planted")], { adapter: { name: `clean${at}` } }));
    await check("dark follows the system, and a phone shows all that fail", [...clean, ...HISTORY], {
      ...phone,
      colorScheme: "dark",
    }, async (page) => {
      const cells = await Promise.all((await page.locator(".matrix td").all()).map((cell) => cell.boundingBox()));
      assert.deepEqual(cells.map(({ x, width }) => x + width <= phone.viewport.width), Array(5).fill(true));
      const red = () =>
        page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.documentElement).backgroundColor)));
      assert.ok(await red() < 50);
      await page.emulateMedia({ colorScheme: "light" });
      assert.ok(await red() > 200);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    });

    await check("hostile text stays text", [made.hostileReport(1), made.hostileReport(2)], {}, async (page) => {
      for (const summary of await page.locator("summary").all()) await summary.click();
      assert.match((await texts(page.locator(".finding[open]"))).join(), /<img src=x onerror=alert\(1\)>/);
      const cases = ["fail", "crash", "skip", "open"].map((name) => `case=a.${name}`);
      for (const hash of ["view=rules", "view=cases", "view=open", ...cases, "case=<img src=x onerror=alert(1)>"]) {
        await page.evaluate((hash) => void (location.hash = hash), hash);
        const [text = ""] = await texts(page.locator(hash.startsWith("case") ? "dialog" : "#listing"));
        assert.match(text, /<img src=x onerror=alert\(1\)>/);
        assert.doesNotMatch(text, /\u202e/);
        assert.equal(await page.locator("img, a:not([href^='#'])").count(), 0);
        assert.equal(await page.locator("script").count(), 2);
      }
    });

    await step("the page's policy refuses a script that is not its own", async () => {
      const html = renderDashboard(HISTORY).replace("</body>", "<script>document.body.id = 'ran'</script></body>");
      const page = await open(html);
      assert.equal(await page.locator(".matrix").count(), 1);
      assert.equal(await page.locator("#ran").count(), 0);
    });
  }));
