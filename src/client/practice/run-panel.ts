import type { EditorSetup, Files } from '../../practice/setup.ts';
import { find } from '../dom.ts';
import { markDone } from '../progress/store.ts';
import type { Results } from './results.ts';
import { showResults, summarise } from './results-view.ts';
import { type Phase, TestRunner } from './test-runner.ts';

/** The Run and Stop buttons, and the results. */
export class RunPanel {
  readonly runButton: HTMLElement;
  readonly #setup: EditorSetup;
  readonly #runner: TestRunner;
  readonly #stopButton: HTMLElement;
  readonly #results: HTMLElement;
  readonly #summary: HTMLElement;
  readonly #progress: HTMLProgressElement;
  readonly #details: HTMLElement;
  #running?: AbortController;

  constructor(root: HTMLElement, setup: EditorSetup, life: AbortSignal) {
    this.#setup = setup;
    this.#runner = new TestRunner(setup, life);
    this.runButton = find(root, '[data-run]');
    this.#stopButton = find(root, '[data-stop]');
    this.#results = find(root, '[data-results]');
    this.#summary = find(root, '[data-summary]');
    this.#progress = find(root, 'progress');
    this.#details = find(root, '[data-tests]');
    this.#stopButton.onclick = () => this.#running?.abort();
    life.addEventListener('abort', () => this.clear());
  }

  /** Only the learner's own code can mark the exercise as done. */
  async run(solution: Files, isOwn: boolean): Promise<void> {
    if (this.#running) return;
    const running = new AbortController();
    this.#show('running', this.#setup.messages.starting, running);
    const results = await this.#runner.run(solution, running.signal, (phase) => this.#showPhase(phase));
    if (this.#running !== running) return;

    const sentences = [summarise(results, this.#setup.messages), ...this.#record(results, isOwn)];
    this.#show(results.status, sentences.join(' '));
    this.#details.replaceChildren(...showResults(results, this.#setup));
    this.#revealFirstFailure();
  }

  /** Ends any run and drops the results, which belong to code that is no longer shown. */
  clear(): void {
    const running = this.#running;
    this.#show(undefined, this.#setup.messages.noResults);
    running?.abort();
  }

  /** On a phone the results lie below the fold. A learner who has scrolled away meanwhile is left there. */
  bringIntoSight(): void {
    const { top, bottom } = this.runButton.getBoundingClientRect();
    const isBelowFold = this.#results.getBoundingClientRect().bottom > innerHeight;
    if (this.#running || !isBelowFold || bottom < 0 || top > innerHeight) return;
    const firstFailure = this.#details.querySelector('.problem, [open]');
    (firstFailure ?? this.#summary).scrollIntoView({ block: 'center' });
  }

  warmUp(): void {
    if (!this.#running) this.#runner.warmUp();
  }

  #record({ status }: Results, isOwn: boolean): string[] {
    const { key, messages } = this.#setup;
    if (status !== 'pass') return [];
    if (!isOwn) return [messages.sharedPassed];
    const trouble = markDone([key], true);
    return [trouble ?? messages.markedDone];
  }

  #show(status: string | undefined, summary: string, running?: AbortController): void {
    this.#running = running;
    if (status) this.#results.dataset.status = status;
    else delete this.#results.dataset.status;
    this.#summary.textContent = summary;
    this.#details.replaceChildren();
    this.#progress.hidden = true;
    // The button stays in reach of the keyboard, which a disabled one would not.
    this.runButton.ariaDisabled = running ? 'true' : null;
    if (!running && document.activeElement === this.#stopButton) this.runButton.focus();
    this.#stopButton.hidden = !running;
  }

  #showPhase(phase: Phase): void {
    const text = this.#setup.messages[phase.name];
    if (this.#summary.textContent !== text) this.#summary.textContent = text;
    // An endlessly moving bar would take processor time from the tests.
    this.#progress.hidden = phase.name !== 'downloading';
    if (phase.name === 'downloading') this.#progress.value = phase.fraction;
  }

  /** Scrolls the list of tests alone, so that the code stays where the learner left it. */
  #revealFirstFailure(): void {
    const failure = this.#details.querySelector<HTMLElement>('[open]');
    const heading = failure?.previousElementSibling;
    const target = heading instanceof HTMLHeadingElement ? heading : failure;
    const hasProblem = this.#details.querySelector('.problem') !== null;
    this.#details.scrollTop = target && !hasProblem ? target.offsetTop : 0;
  }
}
