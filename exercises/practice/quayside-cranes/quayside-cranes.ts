export async function unload<Crate, Result>(
  crates: readonly Crate[],
  cranes: number,
  lift: (crate: Crate) => Promise<Result>,
): Promise<Result[]> {
  throw new Error('Replace this line with your code');
}
