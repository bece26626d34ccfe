import { posix } from 'node:path';
import type { Place, Report } from '../../diagnostics/diagnostic.ts';
import type { ImagePart } from '../../markdown/document.ts';
import { isImage } from '../../project/images.ts';
import { linkedFileAt } from '../../project/linked-files.ts';
import { didYouMean } from '../../support/nearest.ts';
import { attributes, escapeHtml, shorten } from '../../support/text.ts';
import { paths, urlOf } from '../urls.ts';
import { type Address, readAddress } from './address.ts';
import type { LinkContext, Origin } from './context.ts';
import { darkTwinOf, pathFrom } from './file-paths.ts';

const EMBEDDED = /^data:image\/(png|jpeg|gif|webp|avif);base64,[\w+/=%]*$/;

/** Publishes an image that lies in the same folder tree as the file that names it, and gives the address of the copy. */
export function publishImage(context: LinkContext, path: string, { place, base }: Origin): string | undefined {
  const { image, faults } = linkedFileAt(context.files, base.root, path);
  for (const { rule, message, hint } of faults) context.report(rule, place, message, hint, { path });
  if (!image) return undefined;
  if (image.removed.length > 0) {
    const message = `${path} was copied without ${image.removed.join(', ')}, which could run or load something.`;
    context.report('unsafe-html', place, message, 'Export it as plain SVG, or as PNG.', { path });
  }
  const sitePath = paths.image(image.name);
  context.images.set(sitePath, image);
  return urlOf(context.plan.project, sitePath);
}

/** Gives the address of the image at a local path. A dark twin is not required to exist. */
type FindLocal = (address: Extract<Address, { path: string }>, url: string, isRequired: boolean) => string | undefined;

/** An image that cannot be shown gives way to its description. */
function htmlOf(
  { url, alt, theme: onlyTheme, attributes: extra }: ImagePart,
  place: Place,
  report: Report,
  findLocal: FindLocal,
): string {
  const srcOf = (written: string, isRequired: boolean): string | undefined => {
    if (EMBEDDED.test(written)) return written;
    const address = readAddress(written);
    if (address.kind === 'external' && /^https?:/i.test(address.href)) return address.href;
    if (address.kind === 'exercism' && !written.startsWith('/')) return address.href;
    if ('path' in address) return findLocal(address, written, isRequired);
    const hint = 'Give a path to an image, or an address that starts with https://.';
    if (address.kind === 'empty')
      report('missing-image', place, 'This image has no address, so it is not shown.', hint);
    else report('unsafe-url', place, 'This image has no safe address, so it is not shown.', hint);
    return undefined;
  };
  const src = srcOf(url, true);
  if (src === undefined) return `<span class="missing-image">${escapeHtml(alt || shorten(url, 80))}</span>`;
  const image = (address: string, theme?: string): string => {
    const classes = [extra.class, theme].filter(Boolean).join(' ') || undefined;
    return `<img${attributes({ src: address, alt, ...extra, class: classes, loading: extra.loading ?? 'lazy' })}>`;
  };
  if (onlyTheme) return image(src, `${onlyTheme}-only`);
  const twin = darkTwinOf(url);
  const dark = twin && srcOf(twin, false);
  if (dark) return image(src, 'light-only') + image(dark, 'dark-only');
  return image(src, /-invertible\.\w+([?#]|$)/.test(url) ? 'invertible' : undefined);
}

export function imageHtml(context: LinkContext, part: ImagePart, origin: Origin): string {
  const { place, base } = origin;
  return htmlOf(part, place, context.report, (address, _url, isRequired) => {
    const path = pathFrom(base, address);
    const { entry, siblings } = linkedFileAt(context.files, base.root, path);
    if (isImage(path) && entry.kind !== 'missing') return publishImage(context, path, origin);
    if (isRequired) {
      const otherwise = 'Add the image, or mend the path, which starts at this file.';
      const hint = didYouMean(posix.basename(path), siblings.filter(isImage), otherwise);
      context.report('missing-image', place, `There is no image at ${shorten(address.path, 80)}.`, hint, { path });
    }
    return undefined;
  });
}

/** For a text that belongs to no site, whose local images keep the addresses that it gives. */
export function loneImageHtml(part: ImagePart, place: Place, report: Report): string {
  return htmlOf(part, place, report, (_address, url, isRequired) => (isRequired ? url : undefined));
}
