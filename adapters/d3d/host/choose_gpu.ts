/** The index of the adapter that `--device` names: by its index, or by part of its name. */
export function chooseGpu(names: readonly string[], wanted: string | undefined): number {
  if (names.length === 0) throw new Error("DXGI lists no adapter");
  if (wanted === undefined) return 0;
  const indexes = [...names.keys()];
  // A number that is no index may be part of a name, as in 4090.
  if (/^\d+$/.test(wanted) && Number(wanted) < names.length) return Number(wanted);
  const isName = wanted !== "" && !/^\d$/.test(wanted);
  const matches = indexes.filter((index) => isName && names[index]!.toLowerCase().includes(wanted.toLowerCase()));
  if (matches.length === 1) return matches[0]!;
  const problem = matches.length === 0 ? "matches no adapter" : "matches several adapters";
  const choices = indexes.map((index) => `\n  ${index}: ${names[index]}`).join("");
  throw new Error(`--device=${wanted} ${problem}. Give warp, or one of these:${choices}`);
}
