// Chromium, for the dashboard's tests, its benchmark and its screenshot.
import { pathToFileURL } from "node:url";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { UserError } from "../harness/user_error.ts";
import { findProgram } from "../adapters/d3d/rig/commands.ts";

/** Writes the HTML to a file and opens that in a new page. */
export type OpenPage = (html: string, options?: PageOptions) => Promise<Page>;

export interface PageOptions extends BrowserContextOptions {
  /** What follows the # in the address. */
  readonly hash?: string;
  /** Runs before the file is opened. */
  readonly prepare?: (page: Page) => void;
}

/** Starts the Chromium that `CHROMIUM` names, or the one on PATH, for as long as `use` takes. */
export async function withBrowser<Value>(use: (open: OpenPage) => Promise<Value>): Promise<Value> {
  const executablePath = Deno.env.get("CHROMIUM") || findProgram("chromium");
  if (!executablePath) throw new UserError("Cannot find chromium on PATH. Install it, or set CHROMIUM to its path.");
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
  const folder = await Deno.makeTempDir({ prefix: "omcts-page-" });
  try {
    return await use(async (html, { hash = "", prepare, ...options } = {}) => {
      const path = await Deno.makeTempFile({ dir: folder, suffix: ".html" });
      await Deno.writeTextFile(path, html);
      const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
      prepare?.(page);
      await page.goto(`${pathToFileURL(path)}${hash && `#${hash}`}`);
      return page;
    });
  } finally {
    await browser.close();
    await Deno.remove(folder, { recursive: true });
  }
}
