import { posix } from 'node:path';
import type { Language } from '../language.ts';

/** Pyodide's standard library, less what needs threads, processes, sockets or a terminal. `pytest` is our stand-in. */
export const PYTHON_MODULES = `
  __future__ abc annotationlib argparse array ast atexit base64 binascii bisect builtins bz2 calendar cmath cmd code
  codecs collections colorsys compression configparser contextlib contextvars copy copyreg csv ctypes dataclasses
  datetime decimal difflib dis doctest email encodings enum errno filecmp fileinput fnmatch fractions functools gc
  getopt gettext glob graphlib gzip hashlib heapq hmac html http importlib inspect io ipaddress itertools json keyword
  linecache locale logging lzma marshal math mimetypes numbers operator optparse os pathlib pickle pkgutil platform
  plistlib posixpath pprint pydoc pytest queue quopri random re reprlib runpy sched secrets shlex shutil signal sqlite3
  stat statistics string stringprep struct sys sysconfig tarfile tempfile textwrap time timeit token tokenize tomllib
  traceback tracemalloc types typing unicodedata unittest urllib uuid warnings weakref xml zipfile zlib zoneinfo
`
  .trim()
  .split(/\s+/);

const LONG_STRING = /("""|''')[^]*?(\1|$)/g;
const FROM_IMPORT = /^[ \t]*from +([\w.]+) +import\b/gm;
const IMPORT = /^[ \t]*import +([\w., ]+)/gm;

export const python: Language = {
  id: 'python',
  name: 'Python',
  suffixes: ['.py'],
  packages: [
    {
      name: 'pyodide',
      major: 314,
      files: ['pyodide.mjs', 'pyodide.asm.mjs', 'pyodide.asm.wasm', 'python_stdlib.zip', 'pyodide-lock.json'],
    },
  ],
  importsOf(text) {
    const code = text.replace(LONG_STRING, '');
    const lists = [...code.matchAll(FROM_IMPORT), ...code.matchAll(IMPORT)].map(([, list = '']) => list);
    // Each item may end in "as NAME".
    return lists.flatMap((list) => list.split(',')).flatMap((item) => /\S+/.exec(item)?.[0] ?? []);
  },
  resolveImport(specifier, importer, paths) {
    const stem = specifier.replaceAll('.', '/');
    const candidates = [posix.dirname(importer), '.'].flatMap((folder) => [
      posix.join(folder, `${stem}.py`),
      posix.join(folder, stem, '__init__.py'),
    ]);
    return candidates.find((path) => paths.includes(path));
  },
  hasModule: (specifier) => PYTHON_MODULES.includes(specifier.replace(/\..*/, '')),
};
