import { expect, it } from 'vitest';
import { installedVersions } from '../../src/support/version.ts';
import { scratch, write } from '../support/fixture.ts';

const manifest = (name: string, version: string, dependencies = {}) => ({ name, version, dependencies });

it('keys the cache by the versions of indirect dependencies, as Node would find them', () => {
  const root = write(scratch(), {
    'package.json': manifest('site', '1.0.0', { parser: '*', absent: '*' }),
    'node_modules/parser/package.json': manifest('parser', '2.0.0', { lexer: '*', site: '*', '@a/tables': '*' }),
    'node_modules/parser/node_modules/lexer/package.json': manifest('lexer', '3.0.1', { parser: '*' }),
    'node_modules/lexer/package.json': manifest('lexer', '9.9.9'),
    'node_modules/@a/tables/package.json': manifest('@a/tables', '4.0.0'),
  });
  expect(installedVersions(root)).toEqual(['site@1.0.0', 'parser@2.0.0', 'lexer@3.0.1', '@a/tables@4.0.0']);
});
