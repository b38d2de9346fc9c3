import { UserError } from "../harness/user_error.ts";

export const SUITE_FLAG = {
  suite: { value: "PATH", help: "A vector file or a folder of them (default: the shipped suite)" },
} as const;

export function parseShard(text: string | undefined): { index: number; of: number } | undefined {
  if (text === undefined) return undefined;
  const [index = 0, of = 0] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= of) return { index, of };
  throw new UserError(`--shard takes I/N, with I from 1 to N, not "${text}".`);
}
