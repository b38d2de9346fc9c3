// The dashboard's size and speed with 50 runs of the whole suite.
/// <reference lib="dom" />
import type { Page } from "playwright-core";
import { type Report, type Result, summarise } from "../../harness/results/mod.ts";
import { renderDashboard } from "../../reports/dashboard/mod.ts";
import { withBrowser } from "../browser.ts";

const RUNS = 50;
const LOADS = 5;
/** In each run, about one passing case in this many fails, and another one each time. */
const CHURN = 100;
const DAY = 86_400_000;
const FILTERS = ["q=rtv", "status=failing", "view=cases&api=d3d11", "view=cases&q=uav+slot", "view=open", "view=rules"];

export interface DashboardMeasures {
  readonly runs: number;
  readonly bytes: number;
  /** From the start of navigation to the first frame with the results in it; the median. */
  readonly loadMilliseconds: number;
  /** From a change of filter or view to the next frame; the slowest. */
  readonly filterMilliseconds: number;
}

export async function measureDashboard(report: Report): Promise<DashboardMeasures> {
  const html = renderDashboard(historyFrom(report));
  return await withBrowser(async (open) => {
    const loads: number[] = [];
    const filters: number[] = [];
    for (let load = 1; load <= LOADS; load++) {
      const page = await open(html);
      loads.push(await nextFrame(page));
      await page.locator(".matrix").waitFor();
      for (const hash of load === LOADS ? FILTERS : []) filters.push(await nextFrame(page, hash));
      await page.close();
    }
    return {
      runs: RUNS,
      bytes: new TextEncoder().encode(html).length,
      loadMilliseconds: loads.sort((a, b) => a - b)[LOADS >> 1] ?? NaN,
      filterMilliseconds: Math.max(...filters),
    };
  });
}

/** Milliseconds until a frame has been drawn: since going to `hash`, or else since the page began to load. */
function nextFrame(page: Page, hash?: string): Promise<number> {
  return page.evaluate(async (hash) => {
    const start = hash ? performance.now() : 0;
    if (hash) {
      location.hash = hash;
      await new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    }
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - start;
  }, hash);
}

function* historyFrom(report: Report): Generator<Report> {
  for (let run = 0; run < RUNS; run++) {
    const results = report.results.map((result, index) =>
      result.status === "pass" && (index + run * 37) % CHURN === 0 ? broken(result, run) : result
    );
    const startedAt = new Date(Date.parse(report.run.startedAt) + run * DAY).toISOString();
    yield {
      ...report,
      adapter: { ...report.adapter, implementation: `${report.adapter.implementation} build ${run}` },
      run: { ...report.run, label: `build ${run}`, startedAt },
      summary: summarise(results),
      results,
    };
  }
}

/** A failure that no other run or case shares, which is the worst that the page's size can meet. */
function broken(result: Result, run: number): Result {
  const mismatch = { step: result.steps.length - 1, table: "rtvs", expected: {}, actual: { [run]: result.digest } };
  return { ...result, status: "fail", mismatches: [mismatch] };
}
