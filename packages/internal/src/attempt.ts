/** What the work gives, or nothing if it throws. It is for work whose cause of failure is of no use to anyone. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
