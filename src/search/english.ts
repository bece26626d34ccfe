// What search knows of English. This file runs in the browser too.

/** Too common in a sentence to say what it is about. They do count in code and in headings, where many are keywords. */
export const STOP_WORDS = new Set(
  `a about also an and any are as at be been being between both but by can could did do does each for from had has have
  how i if in into is it its may me might must my no not of on onto or our out over own s should so some such t than that
  the their them then there these they this those through to too up us use used uses using versus very vs was we were what
  when where whether which while who why will with within without would you your`.split(/\s+/),
);

/** The start of a question, which says nothing of its subject. */
export const QUESTION_START =
  /^(what(['’]s| is| are| does| do)|how (do|does|can|should|would|to)( (i|you|we|one))?|(when|why|where) (to|do i|should i)|can i|is there|meaning of)(\s+(use|write))?\s+(?=\S)/i;
export const QUESTION_END = /\s+(means?|do|works?|(used )?for)$/i;

/** Words with which learners ask, and which a page that has the answer need not hold. */
export const ASKING_WORDS = new Set(
  `check checking create creating declare define defining difference example examples explain find get handle keyword make
  making new operator operators other sign statement statements symbol syntax two way write writing`.split(/\s+/),
);

/** A sentence with one of these is likely to be introducing the code that it has: "the `|>` operator". */
export const NAMING_WORD = /\b(operator|keyword|statement|symbol|sign|notation|syntax)s?\b/i;

/** Names for one thing, which differ from language to language. A learner brings those of the last one. */
export const SYNONYMS = [
  ['dictionary', 'dict', 'hashmap', 'hash map', 'map', 'associative array'],
  ['regex', 'regexp', 'regular expression'],
  ['null', 'nil', 'none'],
  ['error', 'exception'],
  ['throw', 'raise'],
  ['catch', 'rescue'],
  ['boolean', 'bool'],
  ['integer', 'int'],
  ['character', 'char'],
  ['float', 'floating point'],
  ['enum', 'enumeration'],
  ['lambda', 'anonymous function', 'arrow function'],
  ['argument', 'parameter'],
  ['loop', 'iterate'],
  ['join', 'concatenate'],
  ['append', 'add'],
  ['remove', 'delete'],
  ['convert', 'conversion', 'cast'],
  ['compare', 'comparison'],
  ['constructor', 'initializer'],
  ['switch', 'case'],
  ['remainder', 'modulo', 'modulus'],
  ['array', 'list', 'vector'],
  ['length', 'size', 'len'],
  ['uppercase', 'upper case', 'upper', 'upcase'],
  ['lowercase', 'lower case', 'lower', 'downcase'],
  ['ternary', '?:'],
];
