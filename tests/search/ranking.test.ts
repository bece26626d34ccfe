import { beforeAll, describe, expect, it } from 'vitest';
import { parseQuery } from '../../src/client/search/query.ts';
import { record, searchable, trackOf } from '../support/search.ts';

let search: Awaited<ReturnType<typeof searchable>>;
const titles = async (query: string) => (await search(query)).titles;

beforeAll(async () => {
  const uses = (code: string) => Array.from({ length: 12 }, (_, index) => `    v${index} ${code}`);
  const records = [
    record('concept', 'Basics', 'A function is declared with `def`.', 'Join two values with `<>`.'),
    record('concept', 'Lists', '# Reversing', 'To reverse a list, call `reverse`.', 'Lists nest.'),
    record('concept', 'Piping', 'The `|>` operator passes a value on.'),
    record('concept', 'Functions', 'Every function is curried.', ...uses('|> f')),
    record('concept', 'Text', 'Here too `<>` joins.', 'It is `a <=> b` that orders.', '    x |> y'),
    record('concept', 'Dictionaries', 'A dictionary has keys.', 'Call `readTideTable` or `high_water`.'),
    record('concept', 'For Loops', 'A `for` loop repeats.'),
    record('concept', 'While Loops', 'A `while` loop repeats for a time.'),
    record('concept', 'Iterators', 'They go on.', ...uses('<=> w')),
    record('concept', 'Truth', 'It binds less than operators such as `==`.', ...uses('and w // => true')),
    record('concept', 'Comparing', '`==` tells whether two values are equal.', 'A text may be multi-line.'),
    record('concept', 'Lambdas', '    n => n + 1'),
    record('exercise', 'Leap', 'Tell whether a year is a leap year.'),
    record('exercise', 'Reverse String', 'Reverse a string.'),
    record('approach', 'Reverse the list', 'Reverse the list with `reverse`.', ...uses('= reverse(list)')),
    record('approach', 'Years in a list', 'Keep each leap year in a list.'),
    record('guide', 'Far', '関数はパターンマッチで値を取り出します。', '我们使用递归函数来计算。', '用Python写代码'),
    record('guide', 'Empty'),
    ...['Anchor', 'Buoy', 'Cleat', 'Davit', 'Ensign'].map((title) => record('doc', title, 'Nothing of note, b.')),
  ];
  search = await searchable(trackOf('Sailor', records));
});

describe('the first result', () => {
  it.each([
    ['another form of a word', 'currying', 'Functions'],
    ['the concept, and not an approach that uses it', 'reverse a list', 'Lists'],
    ['the page that introduces an operator, and not one that uses it more', '|>', 'Piping'],
    ['the earlier of two pages that name an operator', '<>', 'Basics'],
    ['an operator shown between placeholders', '<=>', 'Text'],
    ['an operator that an earlier page gives only as an example', '==', 'Comparing'],
    ['an arrow, which other samples have only before their results', '=>', 'Lambdas'],
    ['a hyphenated word, typed as one', 'multiline', 'Comparing'],
    ['an exercise by its name', 'reverse string', 'Reverse String'],
    ['an exercise by its subject', 'is it a leap year?', 'Leap'],
    ['a keyword that is also a common word', 'for loop', 'For Loops'],
    ['such a keyword alone', 'while', 'While Loops'],
    ['another language’s name for a thing', 'hash map', 'Dictionaries'],
    ['a part of a name', 'tide', 'Dictionaries'],
    ['a name in another style', 'highWater', 'Dictionaries'],
    ['half a word', 'dictio', 'Dictionaries'],
    ['half a word that is longer than its stem', 'iterat', 'Iterators'],
    ['a query that names the track', 'piping in Sailor', 'Piping'],
    ['a page with only a title', 'empty', 'Empty'],
  ])('is right for %s', async (_, query, first) => {
    expect((await titles(query))[0]).toBe(first);
  });
});

it.each(['how do I reverse a list', 'How can you reverse a list?', 'how to reverse the list'])(
  'answers "%s" as it does the key words',
  async (question) => expect(await titles(question)).toEqual(await titles('reverse list')),
);

it('still finds the page when a question has a word that no page has', async () => {
  expect((await titles('how do I quickly reverse a list'))[0]).toBe('Lists');
});

it.each(['bollard', '>>=', '递增', '', '_'])('finds nothing for "%s", and no shorter word instead', async (query) => {
  expect(await titles(query)).toEqual([]);
});

it.each(['パターン', '値', '取り出し', '递归', '递归函数', '代码'])(
  'finds and marks %s in a sentence',
  async (word) => {
    const { hits } = await search(word);
    expect(hits.map(({ title, excerpt }) => [title, excerpt[1]])).toEqual([['Far', word]]);
  },
);

it('finds a Latin word that touches Chinese ones', async () => {
  expect(await titles('python')).toEqual(['Far']);
});

it('marks the form of the word that the page has', async () => {
  expect((await search('currying')).hits[0].excerpt[1]).toBe('curried');
});

it('reads a question mark as punctuation only in a question', () => {
  const symbolsOf = (text: string) => parseQuery(text).symbols;
  expect(['empty?', 'what does ? do?', 'what is a list?', 'what is `??`'].map(symbolsOf)).toEqual([
    ['empty?'],
    ['?'],
    [],
    ['??'],
  ]);
});
