import { MESSAGE_LIMIT, OUTPUT_LIMIT, type Status } from '../../practice/sandbox/protocol.ts';

export interface TestResult {
  name: string;
  status: Status;
  test_code: string;
  message?: string;
  output: string;
  task_id?: number;
}

/** Version 3 of Exercism's test runner interface, with two fields of our own at the end. */
export interface Results {
  version: 3;
  status: Status;
  message?: string;
  tests: TestResult[];
  /** What was printed before the first test. */
  output: string;
  /** The number of optional tests that were left out. */
  omitted: number;
}

interface Wording {
  outputCut: string;
  interrupted: string;
  noTests: string;
  tooManyResults: string;
}

const TEST_LIMIT = 5000;
const EVENT_LIMIT = 500_000;

const textOf = (value: unknown): string => (typeof value === 'string' ? value.slice(0, MESSAGE_LIMIT) : '');
const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Gathers a run's events into results. It trusts neither their shape nor their order, and gives the verdict itself. */
export class ResultCollector {
  readonly #wording: Wording;
  readonly #tests: TestResult[] = [];
  readonly #beforeTests = { output: '' };
  #running?: TestResult;
  #omitted = 0;
  #events = 0;

  constructor(wording: Wording) {
    this.#wording = wording;
  }

  /** Returns the results once the event ends the run. */
  add(event: unknown): Results | undefined {
    this.#events++;
    if (this.#events > EVENT_LIMIT || this.#tests.length > TEST_LIMIT) return this.abort(this.#wording.tooManyResults);
    if (!isRecord(event)) return undefined;
    if (event.type === 'error') return this.abort(textOf(event.message));
    if (event.type === 'done') return this.#finish();
    if (event.type === 'begin') this.#begin(event);
    if (event.type === 'output') this.#print(textOf(event.text));
    if (event.type === 'end') this.#end(event);
    if (event.type === 'omit') this.#omitted++;
    return undefined;
  }

  abort(message: string): Results {
    return { ...this.#results('error'), message };
  }

  #begin({ name, code, task }: Record<string, unknown>): void {
    const isTask = typeof task === 'number' && Number.isInteger(task) && task > 0;
    // It stands as an error until it is known to have ended.
    this.#running = {
      name: textOf(name),
      status: 'error',
      test_code: textOf(code),
      message: this.#wording.interrupted,
      output: '',
      ...(isTask && { task_id: task }),
    };
    this.#tests.push(this.#running);
  }

  #print(text: string): void {
    const target = this.#tests.at(-1) ?? this.#beforeTests;
    target.output = (target.output + text).slice(0, 2 * OUTPUT_LIMIT + 1);
  }

  #end({ status, message }: Record<string, unknown>): void {
    if (!this.#running) return;
    if (status === 'pass' || status === 'fail') this.#running.status = status;
    this.#running.message = status === 'pass' ? undefined : textOf(message);
    this.#running = undefined;
  }

  #finish(): Results {
    if (this.#tests.length === 0) return this.abort(this.#wording.noTests);
    return this.#results(this.#tests.every(({ status }) => status === 'pass') ? 'pass' : 'fail');
  }

  #cut(output: string): string {
    const characters = [...output];
    if (characters.length <= OUTPUT_LIMIT) return output;
    return `${characters.slice(0, OUTPUT_LIMIT).join('')}\n\n${this.#wording.outputCut}`;
  }

  #results(status: Status): Results {
    return {
      version: 3,
      status,
      tests: this.#tests.map((test) => ({ ...test, output: this.#cut(test.output) })),
      output: this.#cut(this.#beforeTests.output),
      omitted: this.#omitted,
    };
  }
}
