/** The keys and indexes that lead to a value in a document. */
export type Path = readonly PropertyKey[];

/** A fault at a place in a document. Whoever holds the document turns the place into a file and a line. */
export class DataError extends Error {
  readonly path: Path;

  constructor(path: Path, message: string) {
    super(message);
    this.path = path;
  }
}

export function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
