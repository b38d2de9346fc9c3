// Writes docs/dashboard.png: deno run -A tools/screenshot.ts REPORT.json...
import { fileURLToPath } from "node:url";
import { readReport } from "../harness/store/read_report.ts";
import { UserError } from "../harness/user_error.ts";
import { renderDashboard } from "../reports/dashboard/mod.ts";
import { withBrowser } from "./browser.ts";
import { runTool } from "./run_command.ts";

const PICTURE = fileURLToPath(new URL("../docs/dashboard.png", import.meta.url));

await runTool(async () => {
  if (Deno.args.length === 0) throw new UserError("Usage: deno run -A tools/screenshot.ts REPORT.json...");
  const html = renderDashboard(Deno.args.values().map((path) => readReport(path)));
  await withBrowser(async (open) => {
    const page = await open(html, { viewport: { width: 1360, height: 1000 }, colorScheme: "light" });
    await page.locator("#listing").waitFor();
    await page.screenshot({ path: PICTURE });
  });
  console.log(`Wrote ${PICTURE}`);
  return true;
});
