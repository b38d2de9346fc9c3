import { type Response, responseSchema } from "../contract/protocol.ts";
import { DataError } from "../input/data_error.ts";
import { validate } from "../input/schema.ts";
import { quote } from "../input/suggest.ts";

/** An adapter said something that the protocol does not allow. */
export class ProtocolError extends Error {}

export function checkResponse(data: unknown): Response {
  try {
    return validate(responseSchema, data);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const fault = error.path.length === 1 && error.path[0] === "type" ? "" : ` ${error.message}`;
    throw new ProtocolError(`sent a message that the protocol does not allow: ${quote(data)}.${fault}`);
  }
}

export function parseResponse(line: string): Response {
  let data;
  try {
    data = JSON.parse(line);
  } catch {
    throw new ProtocolError(`wrote a line that is not JSON: ${quote(line)}. Logs belong on standard error.`);
  }
  return checkResponse(data);
}
