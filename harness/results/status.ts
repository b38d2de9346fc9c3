export const STATUSES = ["pass", "fail", "crash", "timeout", "skip", "observed"] as const;

export type Status = typeof STATUSES[number];
export type Summary = Record<Status, number>;

export function isFailure(status: Status): boolean {
  return status === "fail" || status === "crash" || status === "timeout";
}

export function summarise(results: Iterable<{ readonly status: Status }>): Summary {
  const summary = { pass: 0, fail: 0, crash: 0, timeout: 0, skip: 0, observed: 0 };
  for (const { status } of results) summary[status]++;
  return summary;
}
