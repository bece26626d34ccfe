import { existsSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { parse } from './compiler.ts';
import { findSamples } from './samples.ts';
import { config, exercises, read, root } from './track.ts';

const lessons = config.exercises.concept;
const inlineCode = (markdown: string) =>
  Array.from(markdown.replace(/^```[^]*?^```/gm, '').matchAll(/`([^`\n]+)`/g), ([, code]) => code);
const codeOf = (markdown: string) => [...findSamples(markdown).map(({ code }) => code), ...inlineCode(markdown)];

/** The keywords, operators, methods and built-in functions in some code. */
function constructsIn(code: string): string[] {
  const found: string[] = [];
  const visit = (node: ts.Node): void => {
    const isPunctuation = node.kind >= ts.SyntaxKind.FirstPunctuation && node.kind <= ts.SyntaxKind.LastPunctuation;
    const isKeyword = node.kind >= ts.SyntaxKind.FirstKeyword && node.kind <= ts.SyntaxKind.LastKeyword;
    if (isKeyword || (isPunctuation && !/^[{}()[\],;.:]?$/.test(node.getText()))) found.push(node.getText());
    if (ts.isSpreadElement(node)) found.push('spreading an array');
    if (ts.isArrowFunction(node) && ts.isBlock(node.body)) found.push('an arrow function with a block');
    if (ts.isIfStatement(node) && !ts.isBlock(node.thenStatement)) found.push('if without braces');
    if (ts.isCallExpression(node)) {
      const name = ts.isPropertyAccessExpression(node.expression)
        ? node.expression.name.text
        : node.expression.getText();
      const owners = [globalThis, Math, Promise, Array, Array.prototype, String.prototype];
      if (owners.some((owner) => Object.hasOwn(owner, name))) found.push(`${name}()`);
    }
    node.getChildren().forEach(visit);
  };
  visit(parse(code));
  return found;
}

/** A lesson's own concepts, and all that lead to it. */
function conceptsUpTo({ concepts, prerequisites }: (typeof lessons)[number]): string[] {
  const earlier = lessons.filter((lesson) => lesson.concepts.some((slug) => prerequisites.includes(slug)));
  return [...concepts, ...earlier.flatMap(conceptsUpTo)];
}

it.each(lessons.map((lesson) => [lesson.slug, lesson] as const))(
  '%s uses only what has been taught',
  (slug, lesson) => {
    const { folder, solution } = exercises.find((exercise) => exercise.slug === slug)!;
    const taught = conceptsUpTo(lesson).flatMap((concept) => codeOf(read(`concepts/${concept}/introduction.md`)));
    // The first hint explains the `throw` in every stub.
    // A keyword such as `boolean`, named alone in a sentence, does not parse as one.
    const known = new Set([...taught, ...taught.flatMap(constructsIn), 'throw']);
    const texts = ['instructions', 'hints']
      .map((name) => `${folder}/.docs/${name}.md`)
      .filter((file) => existsSync(path.join(root, file)));
    const used = [read(solution), ...texts.flatMap((file) => codeOf(read(file)))].flatMap(constructsIn);
    expect(used.length).toBeGreaterThan(10);
    expect([...new Set(used)].filter((construct) => !known.has(construct))).toEqual([]);
  },
);
