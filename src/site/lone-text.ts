// Links a text that belongs to no site. With no files or pages to check them against, relative addresses stay as written.
import type { Report } from '../diagnostics/diagnostic.ts';
import type { LinkPart, RenderedDocument } from '../markdown/document.ts';
import { loadLocale } from '../messages/catalogue.ts';
import { translator } from '../messages/translator.ts';
import { digest } from '../support/hash.ts';
import { titleFromSlug } from '../support/text.ts';
import { placeIn, type Source } from '../track/source.ts';
import { Anchors } from './anchors.ts';
import { complete, type Section } from './complete.ts';
import { readAddress, unusableLink } from './links/address.ts';
import { loneImageHtml } from './links/images.ts';
import { widgetPath } from './links/targets.ts';
import { exercismUrl } from './urls.ts';

export function linkLoneText(source: Source, document: RenderedDocument, report: Report): Section[] {
  for (const { rule, offset, message, hint } of document.messages) report(rule, placeIn(source, offset), message, hint);
  const anchors = new Anchors([source], new Map([[source.text, document]]), true);

  const hrefOf = ({ url, offset }: LinkPart): string | undefined => {
    const address = readAddress(url);
    if ('href' in address) return address.href;
    if (address.kind !== 'relative') {
      const { rule, message, hint } = unusableLink(address.kind, url);
      report(rule, placeIn(source, offset), message, hint);
      return undefined;
    }
    const id = address.path ? undefined : anchors.find(address.anchor);
    return id === undefined ? url : `#${encodeURIComponent(id)}`;
  };
  return complete(document, {
    shift: 0,
    t: translator({ locale: loadLocale('en') }),
    diagramPrefix: (index) => `tb-${digest(source.text).slice(0, 8)}-${index}-`,
    ids: (part) => anchors.of(source, part),
    href: (part) => (part.kind === 'widget' ? exercismUrl(widgetPath(part)) : hrefOf(part)),
    widgetTitle: ({ slugs }) => titleFromSlug(slugs.at(-1) ?? ''),
    imageHtml: (part) => loneImageHtml(part, placeIn(source, part.offset), report),
  });
}
