export async function unload<Crate, Result>(
  crates: readonly Crate[],
  cranes: number,
  lift: (crate: Crate) => Promise<Result>,
): Promise<Result[]> {
  if (!Number.isInteger(cranes) || cranes < 1) throw new RangeError('At least one whole crane is needed');

  const results: Result[] = [];
  const failures: unknown[] = [];
  let next = 0;

  async function runCrane(): Promise<void> {
    while (next < crates.length && failures.length === 0) {
      const index = next++;
      try {
        results[index] = await lift(crates[index]);
      } catch (error) {
        failures.push(error);
      }
    }
  }

  await Promise.all(Array.from({ length: Math.min(cranes, crates.length) }, runCrane));
  if (failures.length > 0) throw failures[0];
  return results;
}
