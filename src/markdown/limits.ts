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

const LIST_ITEM = /^[\s>]{0,300}([-*+]|\d{1,9}[.)])[ \t]/;
const DELIMITER_ROW = /^[\s>|:-]+$/;
const DEFINITION = /^ {0,3}\[[^[\]]{1,200}\]:/;

/** Refuses, in one pass, the shapes that take a Markdown parser more than linear time. */
export function checkLimits(text: string): void {
  let [marks, lines, items, cells, columns] = [0, 0, 0, 0, 0];
  for (const { text: line, offset } of proseLines(text)) {
    const check = (value: number, limit: number, what: string, unit: string): void => {
      if (value > limit) throw new Refusal(`has ${what} over the limit of ${limit} ${unit}`, offset);
    };
    const isRule = RULE.test(line);
    const containers = count(CONTAINERS.exec(line)![0], /[>*+.)-]/g);
    if (containers > 0 && containers + line.search(/\S/) / 4 > LIMITS.nesting && !isRule) throw tooDeep(offset);

    const isItem = LIST_ITEM.test(line);
    if (isItem) items++;
    else if (lines === 0 && /^\S/.test(line)) items = 0;
    if (!line.trim()) marks = lines = cells = columns = 0;
    else if (line.includes('|') && DELIMITER_ROW.test(line)) columns = Math.max(columns, count(line, /-+/g));
    if (columns > 0) cells += Math.max(columns, count(line, /\|/g) - 1);
    else if (line.trim()) lines++;
    if (columns > 0 || isItem || DEFINITION.test(line)) marks = 0;
    if (!isRule) marks += count(line, /[[\]*_~`<]/g);

    check(marks, LIMITS.marksPerParagraph, 'a paragraph', 'Markdown marks');
    check(items, LIMITS.listItems, 'a list', 'items');
    check(lines, LIMITS.linesPerBlock, 'a block', 'lines without a blank one');
    check(cells, LIMITS.tableCells, 'a table', 'cells');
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
