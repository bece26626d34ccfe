import type { Files, TestPlan } from '../setup.ts';

export const OUTPUT_LIMIT = 500;
export const MESSAGE_LIMIT = 65_535;

export type Status = 'pass' | 'fail' | 'error';

/** The files of a language's runtime, by name. */
export type Runtime = Record<string, ArrayBuffer>;

export interface Job {
  /** The solution, the tests and all that they use. */
  files: Files;
  plan: TestPlan;
}

/** What a run tells the page. It is sent as it happens, so that a run that never ends still shows how far it came. */
export type RunEvent =
  | 'running'
  | { type: 'begin'; name: string; code: string; task?: number }
  | { type: 'output'; text: string }
  | { type: 'end'; status: Status; message: string }
  | { type: 'omit' }
  | { type: 'error'; message: string }
  | { type: 'done' };

/** How a language's harness reports. */
export interface Reporter {
  begin: (name: string, code: string, task?: number) => void;
  print: (text: string) => void;
  end: (status: Status, message: string) => void;
  /** Counts an optional test that is left out. */
  omit: () => void;
  /** Ends the run, as for a syntax error. */
  error: (message: string) => void;
}

/** Starts a language, and gives the function that runs one job. Each job has a new sandbox. */
export type StartRunner = (runtime: Runtime) => Promise<(job: Job, reporter: Reporter) => void | Promise<void>>;
