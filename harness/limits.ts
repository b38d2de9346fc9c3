const MIB = 1024 * 1024;

/** Bounds on what omcts reads, far above real use. docs/limits.md lists them. */
export const LIMITS = {
  vectorFileBytes: 4 * MIB,
  listFileBytes: 32 * MIB,
  reportFileBytes: 400 * MIB,
  nesting: 32,
  tokensPerFile: 1_500_000,
  aliases: 10_000,
  valuesPerFile: 2_000_000,
  valuesPerCase: 1_000_000,
  parameterDepth: 64,
  casesPerVector: 20_000,
  casesPerSuite: 200_000,
  stepsPerCase: 5000,
  stepsPerSuite: 3_000_000,
  valuesPerSuite: 30_000_000,
  rowsPerVector: 200,
  settingTries: 100_000,
  arrayLength: 128,
  textureSide: 4096,
  textureLayers: 256,
  texelsPerView: 65_536,
  bytesPerCase: 128 * MIB,
  heapDescriptors: 4096,
  protocolLineBytes: 8 * MIB,
} as const;

export function formatBytes(bytes: number): string {
  return bytes % MIB === 0 ? `${bytes / MIB} MiB` : `${bytes} bytes`;
}
