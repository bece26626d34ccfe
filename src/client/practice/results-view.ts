// Everything in the results comes from strangers' code, so it only ever becomes text.
import { formatMessage } from '../../messages/format.ts';
import type { EditorSetup, Messages } from '../../practice/setup.ts';
import { create } from '../dom.ts';
import type { Results, TestResult } from './results.ts';

function block(label: string, text = ''): HTMLElement[] {
  if (text === '') return [];
  return [create('p', { className: 'label' }, label), create('pre', { dir: 'ltr' }, text)];
}

function showTest(test: TestResult, open: boolean, messages: Messages): HTMLElement {
  const verdicts = { pass: messages.testPassed, fail: messages.testFailed, error: messages.testErrored };
  const verdict = create('span', { className: 'badge' }, verdicts[test.status]);
  const details = create(
    'details',
    { open },
    create('summary', {}, verdict, ' ', create('bdi', {}, test.name)),
    ...block(messages.testCode, test.test_code),
    ...block(messages.testMessage, test.message),
    ...block(messages.testOutput, test.output),
  );
  details.dataset.test = test.status;
  if (test.task_id !== undefined) details.dataset.task = String(test.task_id);
  return details;
}

function taskTitle(number: number | undefined, { tasks, messages }: EditorSetup): string {
  if (number === undefined) return messages.otherTests;
  const title = tasks[number];
  return title ? formatMessage(messages.namedTask, { number, title }) : formatMessage(messages.task, { number });
}

/** The tests keep their order, and a heading stands wherever the task changes. */
function showTests(tests: TestResult[], setup: EditorSetup): HTMLElement[] {
  const firstFailure = tests.find(({ status }) => status !== 'pass');
  const hasTasks = tests.some(({ task_id }) => task_id !== undefined);
  return tests.flatMap((test, index) => {
    const startsTask = hasTasks && (index === 0 || tests[index - 1]?.task_id !== test.task_id);
    const element = showTest(test, test === firstFailure, setup.messages);
    return startsTask ? [create('h3', {}, taskTitle(test.task_id, setup)), element] : [element];
  });
}

function showNextSteps({ next, approaches, messages }: EditorSetup): HTMLElement {
  const links = create('p', { className: 'actions' });
  if (next) {
    const label = formatMessage(messages.next, { exercise: next.title });
    links.append(create('a', { className: 'button primary', href: next.href }, label));
  }
  if (approaches) links.append(create('a', { className: 'button', href: approaches }, messages.approaches));
  return links;
}

export function summarise({ status, tests }: Results, messages: Messages): string {
  if (status === 'pass') return messages.allPassed;
  if (status === 'error') return tests.length > 0 ? messages.didNotFinish : messages.didNotRun;
  const passed = tests.filter((test) => test.status === 'pass').length;
  return formatMessage(messages.somePassed, { passed, total: tests.length });
}

export function showResults(results: Results, setup: EditorSetup): HTMLElement[] {
  const { messages } = setup;
  const { status, message, output, omitted, tests } = results;
  const leftOut = formatMessage(messages.optionalLeftOut, { count: omitted });
  return [
    ...(status === 'pass' ? [showNextSteps(setup)] : []),
    ...(message ? [create('pre', { className: 'problem', dir: 'auto' }, message)] : []),
    ...block(messages.loadOutput, output),
    ...showTests(tests, setup),
    ...(omitted > 0 ? [create('p', { className: 'quiet' }, leftOut)] : []),
  ];
}
