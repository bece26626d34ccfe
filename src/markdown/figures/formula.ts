import { errorMessage } from '../../support/failure.ts';
import { LIMITS } from '../../support/limits.ts';
import { escapeHtml, shorten } from '../../support/text.ts';
import type { Context, Slot } from '../context.ts';

/** Loads Temml, and returns what draws the formula as MathML. One that cannot be drawn is shown as typed. */
export async function drawFormula(
  { tex, display, offset }: Slot & { kind: 'math' },
  context: Context,
): Promise<() => string> {
  const { default: temml } = await import('temml');
  const asTyped = `<code>${escapeHtml(tex)}</code>`;
  return () => {
    if (tex.length > LIMITS.formulaCharacters) {
      context.report(
        'limit-exceeded',
        offset,
        `This formula is over the limit of ${LIMITS.formulaCharacters} characters.`,
        'Split it.',
      );
      return asTyped;
    }
    try {
      const mathml = temml.renderToString(tex, {
        displayMode: display,
        throwOnError: true,
        trust: false,
        annotate: true,
      });
      // Labels and references need a script of Temml's, and could repeat an id of the page.
      return mathml.replace(/<[^>]+>/g, (tag) => tag.replace(/ (id|href)=("[^"]*"|'[^']*')/g, ''));
    } catch (error) {
      const cause = shorten(errorMessage(error).trim().split('\n')[0]!, 120);
      context.report(
        'invalid-math',
        offset,
        `This formula is shown as typed: ${cause}`,
        'Mend the TeX, or put it in backticks.',
      );
      return asTyped;
    }
  };
}
