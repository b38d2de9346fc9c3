// What grows with the suite is tested on a sample, so that a first `deno task test` stays short. CI passes --whole.
export const WHOLE_VARIABLE = "OMCTS_TEST_WHOLE";
export const IS_WHOLE = Boolean(Deno.env.get(WHOLE_VARIABLE));

/** A sample has one item in this many. */
export const SAMPLE_STEP = 8;

export function sampleOf<Item>(items: readonly Item[]): Item[] {
  return items.filter((_, index) => IS_WHOLE || index % SAMPLE_STEP === 0);
}
