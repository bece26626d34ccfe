/** All that the search panel says. */
export const WORDS = {
  invitation: 'Search for a topic, a name such as a function’s, or an operator that you do not know how to say.',
  searching: 'Searching…',
  failed: 'The search index could not be loaded. Check your connection, and try again.',
  advice: 'Try fewer words, another spelling, or the symbol on its own.',
  filteredAdvice: 'Clear the filters, or try fewer words.',
  showMore: 'Show more',
  otherTracks: 'Search other tracks',
  noOtherResults: 'Nothing more was found.',
  none: (query: string): string => `No results for “${query}”.`,
  all: (count: number, query: string): string => `${count} result${count === 1 ? '' : 's'} for “${query}”.`,
  best: (count: number, query: string): string => `The best ${count} results for “${query}”.`,
  corrected: (query: string, instead: string): string => `Nothing for “${query}”. Searched for “${instead}” instead.`,
};
