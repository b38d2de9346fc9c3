import { messageOf } from "../user_error.ts";
import type { Adapter } from "./adapter.ts";
import { PROTOCOL_VERSION } from "./constants.ts";
import { LineSplitter } from "./lines.ts";
import type { Answer, Response } from "./protocol.ts";
import type { Request } from "./request.ts";

const encoder = new TextEncoder();

// Synchronous, so that an answer has left the process before the next case can crash it.
function send(response: Response): void {
  let bytes = encoder.encode(JSON.stringify(response) + "\n");
  while (bytes.length > 0) bytes = bytes.subarray(Deno.stdout.writeSync(bytes));
}

/** An adapter's answer as a message of the protocol. */
export function answerMessage(seq: number, answer: Answer): Response {
  if (typeof answer !== "object" || answer === null) throw new TypeError(`run() returned ${answer}, not an answer`);
  if ("skip" in answer) return { ...answer, type: "skip", seq };
  return "error" in answer ? { ...answer, type: "error", seq } : { ...answer, type: "result", seq };
}

async function greet(adapter: Adapter): Promise<number> {
  try {
    const description = await adapter.start();
    send({ ...description, type: "ready", protocol: PROTOCOL_VERSION });
    return description.capabilities?.concurrency ?? 1;
  } catch (error) {
    send({ type: "unavailable", reason: messageOf(error) });
    Deno.exit(2);
  }
}

/** Speaks the protocol for an adapter on standard input and output, and exits when the input ends. */
export async function serve(adapter: Adapter): Promise<never> {
  const splitter = new LineSplitter();
  const buffer = new Uint8Array(1 << 16);
  const running = new Set<Promise<unknown>>();
  let concurrency = 0;
  for (let length; (length = await Deno.stdin.read(buffer)) !== null;) {
    for (const line of splitter.push(buffer.subarray(0, length))) {
      const request: Request = JSON.parse(line);
      if (request.type === "hello") {
        concurrency = await greet(adapter);
        continue;
      }
      const answer = adapter.run(request.case);
      if (!(answer instanceof Promise)) {
        send(answerMessage(request.seq, answer));
        continue;
      }
      const task: Promise<void> = answer.then((done) => {
        send(answerMessage(request.seq, done));
        running.delete(task);
      });
      running.add(task);
      if (running.size >= concurrency) await Promise.race(running);
    }
  }
  await Promise.all(running);
  if (concurrency > 0) await adapter.stop?.();
  Deno.exit(0);
}
