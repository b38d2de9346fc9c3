// What the harness says in the JSON Lines protocol.
import { z } from "../deps/zod.ts";
import { PROTOCOL_VERSION } from "./constants.ts";
import { scriptSchema } from "./script.ts";

export const requestSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("hello"), protocol: z.literal(PROTOCOL_VERSION) }),
  z.object({ type: z.literal("case"), seq: z.int(), case: scriptSchema }),
]).describe("A line from the harness. When its input ends, an adapter cleans up and exits with code 0.");

export type Request = z.infer<typeof requestSchema>;
