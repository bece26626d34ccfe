import { errorMessage } from '../../support/failure.ts';
import { LIMITS } from '../../support/limits.ts';
import { inlineSvg } from '../../support/svg.ts';
import { escapeHtml, firstLine, shorten } from '../../support/text.ts';
import { preformatted } from '../code/block.ts';
import type { Context, Slot } from '../context.ts';
import { DIAGRAM_ID } from '../document.ts';
import { lostWord, normaliseSource, restoreSpaces } from './mermaid-source.ts';

/** One statement can draw many edges: `a --> b --> c` has two, and `a & b --> c & d` has four. */
async function isTooLarge(source: string): Promise<boolean> {
  if (source.length > LIMITS.diagramCharacters || source.split(/[\n;&]/).length > LIMITS.diagramLines) return true;
  const { parseMermaid } = await import('beautiful-mermaid');
  try {
    return parseMermaid(normaliseSource(source)).edges.length > LIMITS.diagramLines;
  } catch {
    // It is no flowchart or state diagram, and the other kinds have one edge to a statement.
    return false;
  }
}

/** A Mermaid diagram, with its source beneath. The source stands alone unless the drawing is whole. */
export async function renderDiagram({ source, offset }: Slot & { kind: 'diagram' }, context: Context): Promise<string> {
  const asTyped = `<div class="code">${preformatted(escapeHtml(source))}</div>`;
  if (await isTooLarge(source)) {
    const message = `This diagram is over the limit of ${LIMITS.diagramLines} statements or edges, or ${LIMITS.diagramCharacters} characters.`;
    context.report('limit-exceeded', offset, message, 'Split it into smaller diagrams.');
    return asTyped;
  }
  context.used.diagrams++;
  if (context.used.diagrams > LIMITS.diagrams) {
    const message = `This text is over the limit of ${LIMITS.diagrams} diagrams, so this one is shown as its source.`;
    context.report('limit-exceeded', offset, message, 'Split the text into several pages.');
    return asTyped;
  }

  const { renderMermaidSVG } = await import('beautiful-mermaid');
  try {
    const drawing = restoreSpaces(renderMermaidSVG(normaliseSource(source), { padding: 12 }));
    const lost = lostWord(source, drawing);
    if (lost) throw new Error(`"${lost}" would be left out`);
    const { value } = context.mark({ kind: 'diagram', svg: inlineSvg(drawing, DIAGRAM_ID) });
    const label = context.mark({ kind: 'words', key: 'text.diagram', inAttribute: true }).value;
    const summary = context.mark({ kind: 'words', key: 'text.diagramSource' }).value;
    const picture = `<div class="drawing" role="img" aria-label="${label}" tabindex="0">${value}</div>`;
    return `${picture}<details><summary>${summary}</summary>${asTyped}</details>`;
  } catch (error) {
    const message = `This diagram is shown as its source: ${shorten(firstLine(errorMessage(error)), 100)}`;
    const hint = 'Use a flowchart, or a state, sequence, class or ER diagram, with one statement on a line.';
    context.report('invalid-diagram', offset, message, hint);
    return asTyped;
  }
}
