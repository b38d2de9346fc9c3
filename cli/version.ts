import { shippedCatalogue } from "../harness/vectors/load.ts";
import { TOOL_VERSION } from "../harness/version.ts";

export function versionLine(): string {
  return `omcts ${TOOL_VERSION} (suite ${shippedCatalogue().version})`;
}
