import type { Diagnostic } from './diagnostic.ts';

/** Wraps `tell` to be called only when the problems change, with those that are new. Moving to another line is no change. */
export function newProblems(tell: (added: Diagnostic[], all: Diagnostic[]) => void): (problems: Diagnostic[]) => void {
  const keyOf = ({ root, file, rule, message }: Diagnostic): string => [root, file, rule, message].join('\0');
  let last: Map<string, Diagnostic[]> | undefined;
  let lastCount = -1;
  return (problems) => {
    const current = Map.groupBy(problems, keyOf);
    const grown = new Set(
      current.entries().flatMap(([key, same]) => (same.length > (last?.get(key)?.length ?? 0) ? same : [])),
    );
    if (grown.size > 0 || problems.length !== lastCount)
      tell(
        problems.filter((problem) => grown.has(problem)),
        problems,
      );
    last = current;
    lastCount = problems.length;
  };
}
