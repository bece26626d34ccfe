import { Failure } from '../support/failure.ts';

/** Astro prints an error's hint beneath it, and the stack of a user's mistake would only hide that. */
export async function plainly<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Failure) error.stack = '';
    throw error;
  }
}
