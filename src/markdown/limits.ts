import { createContext, Script } from 'node:vm';
import { errorCode } from '../support/failure.ts';
import { LIMITS } from '../support/limits.ts';
import { proseLines } from '../support/prose-lines.ts';

/** Why a document is not parsed. */
export class Refusal extends Error {
  readonly offset: number;
  readonly timedOut: boolean;

  constructor(cause: string, offset: number, timedOut = false) {
    super(cause);
    this.offset = offset;
    this.timedOut = timedOut;
  }
}

export const tooDeep = (offset: number): Refusal =>
  new Refusal(`nests deeper than the limit of ${LIMITS.nesting} levels`, offset);

const CONTAINERS = /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])[ \t]){0,1000}/;
const RULE = /^[-*_ \t]*$/;
const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Refuses, in one pass, the shapes that take a Markdown parser more than linear time. */
export function checkLimits(text: string): void {
  let marks = 0;
  let cells = 0;
  let columns = 0;
  for (const { text: line, offset } of proseLines(text)) {
    const containers = count(CONTAINERS.exec(line)![0], /[>*+.)-]/g);
    const indent = containers > 0 ? line.search(/\S/) : 0;
    if (containers + indent / 4 > LIMITS.nesting && !RULE.test(line)) throw tooDeep(offset);

    if (!line.trim()) marks = cells = columns = 0;
    if (line.includes('|') && /^[\s>|:-]+$/.test(line)) columns = Math.max(columns, count(line, /-+/g));
    if (columns > 0 || containers > 0) marks = columns > 0 || /[*+.)-] /.test(line.slice(0, indent + 12)) ? 0 : marks;
    marks += RULE.test(line) ? 0 : count(line, /[[\]*_~`<]/g);
    cells += columns > 0 ? Math.max(columns, count(line, /\|/g) - 1) : 0;
    if (marks > LIMITS.marksPerParagraph) {
      throw new Refusal(`has a paragraph over the limit of ${LIMITS.marksPerParagraph} Markdown marks`, offset);
    }
    if (cells > LIMITS.tableCells)
      throw new Refusal(`has a table over the limit of ${LIMITS.tableCells} cells`, offset);
  }
}

const sandbox = createContext({});
const callJob = new Script('job()');

/** A backstop for slow input that no other limit foresaw. The `vm` module is used only for its timer. */
export function withinTimeLimit<Result>(job: () => Result): Result {
  sandbox.job = job;
  try {
    return callJob.runInContext(sandbox, { timeout: LIMITS.parseSeconds * 1000 }) as Result;
  } catch (error) {
    if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new Refusal(`takes longer to render than the limit of ${LIMITS.parseSeconds} seconds`, 0, true);
  } finally {
    sandbox.job = undefined;
  }
}
