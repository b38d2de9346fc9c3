import { join } from "node:path";
import { CATALOGUE_FILE, readCatalogue } from "../harness/vectors/catalogue.ts";
import { SHIPPED_SUITE } from "../harness/vectors/load.ts";
import { TOOL_VERSION } from "../harness/version.ts";

export function versionLine(): string {
  return `omcts ${TOOL_VERSION} (suite ${readCatalogue(join(SHIPPED_SUITE, CATALOGUE_FILE)).version})`;
}
