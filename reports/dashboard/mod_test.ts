/// <reference lib="dom" />
import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import type { Report } from "../../harness/results/mod.ts";
import { type PageOptions, withBrowser } from "../../tools/browser.ts";
import { backendTest } from "../../tools/testing/backends.ts";
import * as made from "../../tools/testing/made_up_reports.ts";
import { renderDashboard } from "./mod.ts";

const { crashed, failed, observed, passed, reportOf, skipped } = made;

const range = passed("d3d12.range", { api: "d3d12", basis: "corroborated", rules: ["om.ranges"] });
const HISTORY = [
  reportOf([passed("d3d11.planted"), failed("d3d11.mended"), observed("d3d11.twice", "kept"), range], { day: 1 }),
  reportOf([failed("d3d11.planted"), passed("d3d11.mended"), observed("d3d11.twice", "kept"), range], { day: 2 }),
  reportOf([passed("d3d11.planted"), crashed("d3d11.mended"), observed("d3d11.twice", "dropped"), skipped(range.id)], {
    adapter: { name: "other" },
  }),
];

/** Waits until the page has answered the last action, then reads the text of each match. */
async function texts(locator: Locator): Promise<string[]> {
  await locator.page().evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  return (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
}

const listed = (page: Page) => texts(page.locator(".results th[scope=row] code"));
const focused = async (page: Page) => (await texts(page.locator(":focus")))[0];

backendTest("chromium", "the dashboard, in a browser", ({ step }) =>
  withBrowser(async (open) => {
    /** Every page must also stay free of errors, policy violations and requests. */
    const check = (name: string, reports: Report[], options: PageOptions, test: (page: Page) => Promise<void>) =>
      step(name, async () => {
        const trouble: string[] = [];
        const prepare = (page: Page) => {
          page.setDefaultTimeout(15_000);
          page.on("pageerror", (error) => trouble.push(error.message));
          page.on("console", (message) => trouble.push(message.text()));
          page.on("request", (request) => request.isNavigationRequest() || trouble.push(request.url()));
        };
        const page = await open(renderDashboard(reports), { ...options, prepare });
        assert.deepEqual(trouble, []);
        await test(page);
        assert.deepEqual(trouble, []);
        await page.close();
      });

    await check("a planted regression comes first, and opens its case", HISTORY, {}, async (page) => {
      assert.equal((await texts(page.locator("h2")))[0], "Regressions and fixes");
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
        "observed NULL",
      ]);
      assert.deepEqual(await texts(page.locator(".rerun pre")), ["deno task conformance d3d11.planted --adapter=emu"]);
    });

    await check("the matrix counts each rule's cases, and a cell lists them", HISTORY, {}, async (page) => {
      const gaps = page.locator(".matrix tr", { hasText: "om.gaps" }).locator("td");
      assert.deepEqual(await texts(gaps), ["✕ 1 ✓ 1", "↯ 1 ✓ 1"]);
      await gaps.getByRole("link", { name: "1 crash, 1 pass" }).click();
      assert.deepEqual(await texts(page.locator(".cases td")), ["↯ crash", "✓ pass"]);
      await page.goBack();
      assert.deepEqual(await listed(page), ["om.gaps", "om.ranges", "om.twice"]);
    });

    await check("the trend leads to an earlier run", HISTORY, {}, async (page) => {
      assert.deepEqual(await texts(page.locator(".card option")), [
        "day 2: 1 failing, 1 regression",
        "day 1: 1 failing",
      ]);
      await page.locator(".point circle").first().click();
      assert.deepEqual(await texts(page.locator(".matrix thead th")), ["Rule", "emu day 1", "other day 1"]);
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
            ["status", "failing", ["d3d11.mended", "d3d11.planted"]],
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
      assert.match((await texts(page.locator(".steps")))[0] ?? "", /observed rA NULL rB/);
    });

    await check("a case that a link opened stays closed", HISTORY, { hash: "case=d3d12.range" }, async (page) => {
      assert.deepEqual(await texts(page.locator("dialog h2")), ["Title of d3d12.range"]);
      await page.getByRole("button", { name: "Close" }).click();
      await page.getByRole("link", { name: "1 regression" }).click();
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
      assert.equal(await press("/", "1", "1", "Enter", "ArrowDown"), "d3d11.planted");
      assert.equal(await press("ArrowRight", "ArrowRight", "Enter"), "Close");
      assert.match((await texts(page.locator("dialog h3")))[0] ?? "", /^On other/);
      assert.equal(await press("Tab", "Tab", "Tab", "Enter"), "emu");
      assert.match((await texts(page.locator("dialog h3")))[0] ?? "", /^On emu/);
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
    await check("a case with no result never looks passed", [...HISTORY, cut], { hash: "only=emu" }, async (page) => {
      assert.deepEqual(await texts(page.locator(".matrix td")), ["○ 1 ✓ 1", "○ 1", "○ 1"]);
      assert.match(
        (await texts(page.locator(".card")))[0] ?? "",
        /3 no result .*Incomplete: it has results for 1 of 4/,
      );
      assert.equal(await page.locator(".trend .partial").count(), 1);
    });

    const many = reportOf(
      Array.from({ length: 150 }, (_, index) => passed(`a.n_${index}`, { rules: [], basis: null })),
    );
    await check("a long list has pages", [many], {}, async (page) => {
      await page.getByRole("link", { name: "(no rule)" }).click();
      await page.getByRole("link", { name: "Next" }).click();
      assert.deepEqual(await listed(page), many.results.slice(100).map(({ id }) => id));
    });

    await check("a run with no results has a page too", [reportOf([])], {}, async (page) => {
      assert.deepEqual(await texts(page.locator("#listing .panel")), ["Nothing matches."]);
    });

    await check("dark follows the system, and a phone needs no sideways scrolling", HISTORY, {
      viewport: { width: 360, height: 700 },
      colorScheme: "dark",
    }, async (page) => {
      const red = () =>
        page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.documentElement).backgroundColor)));
      assert.ok(await red() < 50);
      await page.emulateMedia({ colorScheme: "light" });
      assert.ok(await red() > 200);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    });

    await check("hostile text stays text", [made.hostileReport(1), made.hostileReport(2)], {}, async (page) => {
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
