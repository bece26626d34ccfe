import type { Language } from './languages.ts';

export interface TranscriptLine {
  prompt: string;
  text: string;
  isOutput: boolean;
}

interface Prompts {
  first: RegExp;
  /** Before the further lines of one input. */
  further?: RegExp;
}

const SHELL = { first: /^ *(?:\([\w.-]+\) )?(?:[\w.-]+@[\w.:~/-]+ ?)?\$(?: |$)/, further: /^ *> / };

const PROMPTS = new Map<string, Prompts>([
  ['python', { first: /^ *>>>(?: |$)/, further: /^ *\.\.\.(?: |$)/ }],
  ['julia', { first: /^ *(?:julia|shell|help\?|(?:\(.{1,40}\) )?pkg)>(?: |$)/ }],
  ['elixir', { first: /^ *iex(?:\(.{1,40}?\))?>(?: |$)/, further: /^ *\.\.\.(?:\(.{1,40}?\))?>(?: |$)/ }],
  ['ruby', { first: /^ *(?:irb(?:\(.{1,40}?\))?(?::\d+)*[>*]|(?:\[\d+\] )?pry\(.{1,40}?\)[>*]|>>)(?: |$)/ }],
  ['shellscript', SHELL],
  ['powershell', { first: /^PS[^>]{0,80}> /, further: /^>> / }],
  ['haskell', { first: /^(?:ghci|Prelude|λ)> / }],
]);

const PROGRAM_START = /^(def|class|import|from|function|\w+ =) /;

function continues(input: string, line: string, promptWidth: number, language: string): boolean {
  if (language === 'julia') return line.startsWith(' '.repeat(promptWidth));
  const balance = (input.match(/[([{]/g)?.length ?? 0) - (input.match(/[)\]}]/g)?.length ?? 0);
  return balance > 0 || input.endsWith('\\') || (/(:|\bdo)$/m.test(input) && /^\s|^end$/.test(line));
}

/**
 * Tells prompts, input and output apart; undefined for a block with no prompt.
 * Authors mix a program with a session in one block, so what comes before the first prompt is input.
 */
export function readTranscript(code: string, { id, transcript }: Language): TranscriptLine[] | undefined {
  const prompts = PROMPTS.get(id);
  const lines = code.split('\n');
  if (!prompts || !lines.some((line) => prompts.first.test(line))) return undefined;

  let state: 'program' | 'input' | 'output' = 'program';
  let input = '';
  let promptWidth = 0;
  return lines.map((line, index) => {
    const first = prompts.first.exec(line)?.[0];
    const further = state === 'input' ? prompts.further?.exec(line)?.[0] : undefined;
    const prompt = first ?? further ?? '';
    const text = line.slice(prompt.length);
    const isComment = /^\s*# /.test(line) && id !== 'shellscript';
    if (first !== undefined) {
      state = 'input';
      input = '';
      promptWidth = first.length;
    } else if (state === 'output') {
      if (!transcript && lines[index - 1] === '' && PROGRAM_START.test(line)) state = 'program';
    } else if (state === 'input' && !prompt && !isComment && line.trim()) {
      if (!continues(input, line, promptWidth, id)) state = 'output';
    }
    if (state === 'input' && !isComment) input = `${input.slice(-2000)}\n${text}`;
    return { prompt, text, isOutput: state === 'output' && !isComment };
  });
}
