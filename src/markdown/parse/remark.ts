// The fallback parser. It is some twenty times slower than Sätteri, and quadratic on more shapes of text.
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import { type Data, unified } from 'unified';
import { LIMITS } from '../../support/limits.ts';
import { proseLines } from '../../support/prose-lines.ts';
import { countMatches, LimitError, overLimit, tooDeep } from '../limits.ts';
import type { Parser } from './parser.ts';

/** docs/manual/dialect.md states these for authors. */
const FALLBACK_LIMITS = { characters: 250_000, marksPerParagraph: 2000, linesPerBlock: 5000, listItems: 5000 };

const CONTAINERS = /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])[ \t]){0,1000}/;
const RULE = /^[-*_ \t]*$/;
const LIST_ITEM = /^[\s>]{0,300}([-*+]|\d{1,9}[.)])[ \t]/;
const DELIMITER_ROW = /^[\s>|:-]+$/;
const DEFINITION = /^ {0,3}\[[^[\]]{1,200}\]:/;

function isTooDeep(line: string): boolean {
  const prefix = CONTAINERS.exec(line)?.[0] ?? '';
  const containers = countMatches(prefix, /[>*+.)-]/g);
  return containers > 0 && containers + line.search(/\S/) / 4 > LIMITS.nesting;
}

/** Refuses, in one pass, the shapes that take this parser more than linear time. */
function checkLimits(text: string): void {
  const { characters, marksPerParagraph, linesPerBlock, listItems } = FALLBACK_LIMITS;
  if (text.length > characters) throw new LimitError(`is over the limit of ${characters} characters`, 0);
  let marks = 0;
  let lines = 0;
  let items = 0;
  let isInTable = false;
  for (const { text: line, offset } of proseLines(text)) {
    const isRule = RULE.test(line);
    if (!isRule && isTooDeep(line)) throw tooDeep(offset);

    const isItem = LIST_ITEM.test(line);
    if (isItem) items++;
    else if (lines === 0 && /^\S/.test(line)) items = 0;

    if (!line.trim()) {
      marks = 0;
      lines = 0;
      isInTable = false;
      continue;
    }
    lines++;
    isInTable ||= line.includes('|') && DELIMITER_ROW.test(line);
    if (isInTable || isItem || DEFINITION.test(line)) marks = 0;
    if (!isRule) marks += countMatches(line, /[[\]*_~`<]/g);

    if (marks > marksPerParagraph) throw overLimit('a paragraph', marksPerParagraph, 'Markdown marks', offset);
    if (items > listItems) throw overLimit('a list', listItems, 'items', offset);
    if (lines > linesPerBlock) throw overLimit('a block', linesPerBlock, 'lines without a blank one', offset);
  }
}

export function createRemarkParser(syntax: Data[] = []): Parser {
  const processor = unified().use(remarkParse).use(remarkGfm).use(remarkMath, { singleDollarTextMath: false });
  processor.use(function addSyntax() {
    const data = this.data();
    const all = [data, ...syntax];
    data.micromarkExtensions = all.flatMap(({ micromarkExtensions = [] }) => micromarkExtensions);
    data.fromMarkdownExtensions = all.flatMap(({ fromMarkdownExtensions = [] }) => fromMarkdownExtensions);
  });
  return (text) => {
    checkLimits(text);
    return processor.parse(text);
  };
}
