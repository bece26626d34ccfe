/** Waits for all, so that nothing is still at work when a failure is reported. */
export async function together(...work: Promise<void>[]): Promise<void> {
  for (const outcome of await Promise.allSettled(work)) if (outcome.status === 'rejected') throw outcome.reason;
}
