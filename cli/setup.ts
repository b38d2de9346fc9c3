import { setupRig } from "../adapters/d3d/mod.ts";
import { defineCommand, NO_OPERANDS } from "./command.ts";
import { print } from "./output.ts";

export default defineCommand({
  operands: NO_OPERANDS,
  flags: { wine: { value: "PATH", help: "Prepare for this Wine, 10 or later, and build no Debian root" } },
  async run({ wine }) {
    await setupRig({ ...wine && { wine }, log: print });
    return 0;
  },
});
