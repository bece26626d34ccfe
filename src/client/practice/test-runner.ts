import { formatMessage } from '../../messages/format.ts';
import { SANDBOX_SOURCES } from '../../practice/sandbox/page.ts';
import type { EditorSetup, Files, RuntimeFile } from '../../practice/setup.ts';
import { ResultCollector, type Results } from './results.ts';
import { download, DownloadFailed } from './download.ts';
import { OUTPUT_LIMIT } from '../../practice/sandbox/protocol.ts';
import { Sandbox, SandboxBlocked } from './sandbox.ts';

const TIME_LIMIT_SECONDS = 20;
/** A language starts in a few seconds, once it is downloaded. That does not count towards the tests' time. */
const START_LIMIT_SECONDS = 120;

export type Phase = { name: 'downloading'; fraction: number } | { name: 'starting' | 'running' };

interface Prepared {
  sandbox: Sandbox;
  loaded: Promise<void>;
}

/** Runs an exercise's tests, each time in a new sandbox, so that no run sees what another left behind. */
export class TestRunner {
  readonly #setup: EditorSetup;
  readonly #downloads = new Map<RuntimeFile, Promise<ArrayBuffer>>();
  readonly #received = new Map<RuntimeFile, number>();
  #onPhase?: (phase: Phase) => void;
  #spare?: Prepared;
  #hasRun = false;

  constructor(setup: EditorSetup, life: AbortSignal) {
    this.#setup = setup;
    life.addEventListener('abort', () => this.#spare?.sandbox.close());
  }

  /** Starts the language ahead of the next run, but never before the learner has asked for a first. */
  warmUp(): void {
    if (!this.#hasRun || this.#spare) return;
    const spare = this.#prepare();
    this.#spare = spare;
    spare.loaded.catch(() => {
      spare.sandbox.close();
      if (this.#spare === spare) this.#spare = undefined;
    });
  }

  /** Always resolves: whatever goes wrong is the message of the results. */
  run(solution: Files, stop: AbortSignal, onPhase: (phase: Phase) => void): Promise<Results> {
    const { files, plan, messages } = this.#setup;
    const given = Object.fromEntries(files.map(({ path, text }) => [path, text]));
    const outputCut = formatMessage(messages.outputCut, { limit: OUTPUT_LIMIT });
    const collector = new ResultCollector({ ...messages, outputCut });
    const { sandbox, loaded } = this.#spare ?? this.#prepare();
    this.#spare = undefined;
    this.#onPhase = onPhase;
    onPhase({ name: 'starting' });

    return new Promise((resolve) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      let isRunning = false;
      const finish = (results: Results): void => {
        clearTimeout(timer);
        sandbox.close();
        if (this.#onPhase === onPhase) this.#onPhase = undefined;
        resolve(results);
      };
      const abortAfter = (seconds: number, message: string): void => {
        clearTimeout(timer);
        timer = setTimeout(() => finish(collector.abort(formatMessage(message, { seconds }))), seconds * 1000);
      };
      const onMessage = (data: unknown): void => {
        if (data === 'running' && !isRunning) {
          isRunning = true;
          this.#hasRun = true;
          abortAfter(TIME_LIMIT_SECONDS, messages.timedOut);
          onPhase({ name: 'running' });
        }
        const results = collector.add(data);
        if (results) finish(results);
      };
      const start = (): void => {
        if (stop.aborted) return;
        abortAfter(START_LIMIT_SECONDS, messages.didNotStart);
        sandbox.run({ files: { ...given, ...solution }, plan }, onMessage);
      };
      stop.addEventListener('abort', () => finish(collector.abort(messages.stopped)));
      loaded.then(start, (error) => finish(collector.abort(this.#explain(error))));
    });
  }

  #explain(error: unknown): string {
    const { messages, sandbox } = this.#setup;
    if (error instanceof DownloadFailed) return formatMessage(messages.downloadFailed, { file: error.message });
    if (error instanceof SandboxBlocked)
      return formatMessage(messages.blocked, { file: sandbox, sources: SANDBOX_SOURCES });
    return String(error);
  }

  #prepare(): Prepared {
    const sandbox = new Sandbox(this.#setup.sandbox);
    return { sandbox, loaded: this.#load(sandbox) };
  }

  async #load(sandbox: Sandbox): Promise<void> {
    const { runner, runtime } = this.#setup;
    // The small file comes first: a frame cannot tell a lost connection from a policy, but a download can.
    const [script] = await Promise.all([this.#fetch(runner), sandbox.started]);
    const entries = await Promise.all(runtime.map(async (file) => [file.name, await this.#fetch(file)] as const));
    this.#onPhase?.({ name: 'starting' });
    sandbox.load(new TextDecoder().decode(script), Object.fromEntries(entries));
  }

  #fetch(file: RuntimeFile): Promise<ArrayBuffer> {
    const begun = this.#downloads.get(file);
    if (begun) return begun;
    const bytes = download(file, (count) => this.#count(file, count));
    this.#downloads.set(file, bytes);
    bytes.catch(() => {
      this.#downloads.delete(file);
      this.#received.delete(file);
    });
    return bytes;
  }

  #count(file: RuntimeFile, count: number): void {
    this.#received.set(file, (this.#received.get(file) ?? 0) + count);
    const files = [this.#setup.runner, ...this.#setup.runtime];
    const total = files.reduce((sum, { size }) => sum + size, 0);
    const received = files.reduce((sum, each) => sum + (this.#received.get(each) ?? 0), 0);
    this.#onPhase?.({ name: 'downloading', fraction: Math.min(1, received / total) });
  }
}
