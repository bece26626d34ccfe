// The values that exercism.org knows.

const TAGS_BY_CATEGORY = {
  execution_mode: 'compiled interpreted',
  paradigm: 'array declarative functional imperative logic object_oriented procedural stack_oriented',
  platform: 'android ios linux mac web windows',
  runtime: 'beam clr jvm language_specific standalone_executable wasmtime',
  typing: 'dynamic gradual static strong weak',
  used_for: `artificial_intelligence backends cross_platform_development embedded_systems financial_systems frontends
    games guis mobile robotics scientific_calculations scripts web_development`,
};

const words = (text: string): string[] => text.split(/\s+/);

export const TRACK_TAGS = Object.entries(TAGS_BY_CATEGORY).flatMap(([category, names]) =>
  words(names).map((name) => `${category}/${name}`),
);

export const FEATURE_ICONS = words(
  `community concurrency cross-platform documentation dynamically-typed easy embeddable evolving expressive extensible
  fast fun functional garbage-collected general-purpose homoiconic immutable interactive interop multi-paradigm
  portable powerful productive safe scientific small stable statically-typed tooling web widely-used`,
);
