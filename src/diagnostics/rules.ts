export type Severity = 'error' | 'warning';
export type Level = Severity | 'off';

/** What reading and rendering a track finds. Every command reports these. */
const BUILD_RULES = {
  'unreadable-file': 'error',
  'unsafe-path': 'error',
  'limit-exceeded': 'error',
  'withheld-file': 'warning',
  'file-name-case': 'warning',
  'text-encoding': 'warning',
  'invalid-json': 'error',
  'lenient-json': 'warning',
  'invalid-value': 'error',
  'missing-key': 'error',
  'missing-file': 'error',
  'missing-folder': 'error',
  'front-matter': 'warning',
  'invalid-slug': 'error',
  'duplicate-slug': 'error',
  'duplicate-url': 'error',
  'prerequisite-cycle': 'error',
  'unknown-concept': 'warning',
  'untaught-concept': 'warning',
  'twice-taught-concept': 'error',
  'invalid-template': 'error',
  'stale-template': 'warning',
  'conflicting-definition': 'warning',
  'undefined-reference': 'warning',
  'admonition-reference': 'warning',
  'unknown-admonition': 'warning',
  'unknown-language': 'warning',
  'unclosed-fence': 'warning',
  'unused-footnote': 'warning',
  'extra-table-cell': 'warning',
  'unknown-html': 'warning',
  'unsafe-html': 'warning',
  'unsafe-url': 'warning',
  'invalid-math': 'warning',
  'invalid-diagram': 'warning',
  'dead-link': 'warning',
  'dead-anchor': 'warning',
  'draft-link': 'warning',
  'unpublished-link': 'warning',
  'missing-image': 'warning',
  'unused-translation': 'warning',
} as const satisfies Record<string, Severity>;

/** Faults that leave the site as it should be. Only `check` and `dev` report these. */
const LINT_RULES = {
  'unused-definition': 'warning',
  'untitled-introduction': 'warning',
  'hint-without-task': 'warning',
  'task-numbering': 'warning',
  'unlisted-folder': 'warning',
  'invalid-uuid': 'error',
  'duplicate-uuid': 'error',
  'duplicate-value': 'error',
  'blurb-length': 'error',
  'missing-author': 'warning',
  'snippet-length': 'warning',
  'translated-headings': 'warning',
} as const satisfies Record<string, Severity>;

/** What only one command finds: `lint`, `fmt`, `sync` or `check --since`. */
const COMMAND_RULES = {
  'empty-file': 'error',
  'overpractised-concept': 'warning',
  'dropped-key': 'warning',
  'invalid-toml': 'error',
  'changed-uuid': 'error',
} as const satisfies Record<string, Severity>;

export const RULES = { ...BUILD_RULES, ...LINT_RULES, ...COMMAND_RULES };
export type Rule = keyof typeof RULES;
export type RuleLevels = Partial<Record<Rule, Level>>;

export function isLintRule(rule: Rule): boolean {
  return rule in LINT_RULES;
}
