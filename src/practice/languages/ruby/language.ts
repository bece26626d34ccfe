import { posix } from 'node:path';
import type { Language } from '../language.ts';

/** The libraries that ruby.wasm has, less those that need threads, processes or sockets. */
export const RUBY_LIBRARIES = `
  English abbrev base64 benchmark cgi complex csv date delegate digest erb fiber fileutils find forwardable getoptlong
  json logger matrix minitest monitor mutex_m objspace observer openssl optparse ostruct pathname pp prettyprint prime
  prism psych random/formatter rational rbconfig rexml/document ripper securerandom set shellwords singleton stringio
  strscan tempfile time tmpdir tsort uri weakref yaml zlib
`
  .trim()
  .split(/\s+/);

const REQUIRE = /^[ \t]*require(_relative)?[ (]+['"]([^'"#\n]+)['"]/gm;

export const ruby: Language = {
  id: 'ruby',
  name: 'Ruby',
  suffixes: ['.rb'],
  packages: [
    { name: '@ruby/wasm-wasi', major: 2, files: ['dist/browser.umd.js'] },
    {
      name: '@ruby/3.4-wasm-wasi',
      major: 2,
      files: ['dist/ruby+stdlib.wasm'],
      notices: ['dist/LICENSE', 'dist/NOTICE'],
    },
  ],
  importsOf: (text) => Array.from(text.matchAll(REQUIRE), ([, relative, name = '']) => (relative ? `./${name}` : name)),
  resolveImport(specifier, importer, paths) {
    const folder = specifier.startsWith('.') ? posix.dirname(importer) : '.';
    const named = posix.join(folder, specifier);
    return [`${named}.rb`, named].find((path) => paths.includes(path));
  },
  hasModule: (specifier) => RUBY_LIBRARIES.some((name) => specifier === name || specifier.startsWith(`${name}/`)),
};
