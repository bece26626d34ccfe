import { errorMessage } from '../../support/failure.ts';
import { LIMITS } from '../../support/limits.ts';
import { escapeHtml, firstLine, shorten } from '../../support/text.ts';
import type { Context, Slot } from '../context.ts';

/** The formula as MathML. One that cannot be read is shown as typed. */
export async function renderFormula(
  { tex, display, offset }: Slot & { kind: 'math' },
  context: Context,
): Promise<string> {
  const asTyped = `<code>${escapeHtml(tex)}</code>`;
  if (tex.length > LIMITS.formulaCharacters) {
    const message = `This formula is over the limit of ${LIMITS.formulaCharacters} characters.`;
    context.report('limit-exceeded', offset, message, 'Split it.');
    return asTyped;
  }
  const { default: temml } = await import('temml');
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
    const message = `This formula is shown as typed: ${shorten(firstLine(errorMessage(error).trim()), 120)}`;
    context.report('invalid-math', offset, message, 'Mend the TeX, or put it in backticks.');
    return asTyped;
  }
}
