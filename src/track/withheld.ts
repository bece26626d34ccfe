// The kinds of file that a download leaves out. Each test takes a path in the exercise.
import { posix } from 'node:path';

const anyOf = (patterns: string): RegExp => new RegExp(`^(${patterns.trim().split(/\s+/).join('|')})$`, 'i');

const MAINTAINERS = anyOf(String.raw`\.(meta|docs|approaches|articles|git|exercism)`);

/** What editors, file managers and test runs leave behind, under names that mean nothing else. */
const LEFTOVERS = anyOf(String.raw`
  node_modules __pycache__ .*\.py[co] \.?venv \.(pytest|mypy|ruff)_cache \.tox \.gradle \.build _build \.stack-work
  dist-newstyle \.?zig-cache zig-out \.dart_tool \.elixir_ls elm-stuff \.direnv \.idea \.vs \.nyc_output
  \.DS_Store \._.* Thumbs\.db desktop\.ini \..*\.sw[a-p] .*~ #.*# \.#.* .*\.(swp|orig|rej|bak)
`);

/** At the top of an exercise these are nearly always a build's output, but a track could mean them. */
const OUTPUT_FOLDERS = /^(build|target|obj|dist|out|deps|coverage|bin\/(debug|release))$/i;

const SECRET_STORES = anyOf(String.raw`
  \.env(\..*)? \.envrc [._]netrc \.pypirc \.git-credentials \.htpasswd \.pgpass \.(ssh|aws|gnupg|docker|kube)
`);
const KEY_FILES = anyOf(String.raw`
  id_(rsa|dsa|ecdsa|ed25519) .*\.(pem|key|p12|pfx|jks|keystore|env) credentials(\.(json|toml))? secrets\.(json|toml|ya?ml)
`);
/** A package manager's settings. The tests may need them, so they go unless they hold a password. */
const SETTINGS = anyOf(String.raw`
  \.npmrc \.yarnrc(\.yml)? \.?bunfig\.toml pip\.(conf|ini) gradle\.properties nuget\.config settings\.xml config(\.toml)?
`);
/** A value that is not a reference to a variable, after a key for one; or an address with a password in it. */
const PASSWORD =
  /(token|_auth|authident|password|secret|api_?key)["']?[ \t]*([=:>]|value=)[ \t]*["']?[^\s"'$%<]|:\/\/[^\s/:@]{1,200}:[^\s/@$]{1,500}@/i;
const PRIVATE_KEY = /-----BEGIN [A-Z ]{0,30}PRIVATE KEY/;

/** Older exercises keep a solution beside the stub without listing it. */
const SOLUTION_NAMES = /example|exemplar|(^|[/._-])proof[/._-]/i;
const DATA_FILES = /\.(txt|json|jsonl|csv|tsv|xml|ya?ml|toml|ini|dat|in|out|log|bin|png|jpe?g|gif|svg)$/i;

export const isForMaintainers = (path: string): boolean => path.split('/').some((name) => MAINTAINERS.test(name));
export const isLeftover = (path: string): boolean => LEFTOVERS.test(posix.basename(path));
export const isOutputFolder = (path: string): boolean => OUTPUT_FOLDERS.test(path);
export const isSecretStore = (path: string): boolean => SECRET_STORES.test(posix.basename(path));

/** A listed file may be a key that the tests use, but no test needs a password for a package registry. */
export function holdsSecret(path: string, data: Buffer, isListed: boolean): boolean {
  const name = posix.basename(path);
  if (SETTINGS.test(name) && PASSWORD.test(data.toString('latin1'))) return true;
  if (isListed) return false;
  return KEY_FILES.test(name) || (data.includes('PRIVATE KEY') && PRIVATE_KEY.test(data.toString('latin1')));
}

/** Data such as `example_input.txt` is no solution, unless the stubs are files of that kind. */
export function looksLikeSolution(path: string, stubs: readonly string[]): boolean {
  if (!SOLUTION_NAMES.test(path)) return false;
  return !DATA_FILES.test(path) || stubs.some((stub) => posix.extname(stub) === posix.extname(path));
}

/** Whether a name is safe in a shell command and in a zip, and stays within the exercise. */
export function isSafePath(path: string): boolean {
  return !/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069\\]|^\/|^[a-z]:|^\.\.?\/?$|^\.\.\//iu.test(path);
}
