import { posix } from 'node:path';
import type { Place, Report } from '../../diagnostics/diagnostic.ts';
import type { ImagePart } from '../../markdown/document.ts';
import { digest } from '../../support/hash.ts';
import { didYouMean } from '../../support/nearest.ts';
import { standaloneSvg } from '../../support/svg.ts';
import { attributes, escapeHtml, shorten } from '../../support/text.ts';
import { decodeText } from '../../track/decode.ts';
import type { Bytes } from '../../track/reader.ts';
import type { Site } from '../model.ts';
import { hrefOf, paths } from '../urls.ts';
import { readAddress } from './address.ts';

const IMAGE = /\.(svg|png|jpe?g|gif|webp|avif|bmp|ico)$/i;
const EMBEDDED = /^data:image\/(png|jpeg|gif|webp|avif);base64,[\w+/=%]*$/;
const LIGHT = /-light(?=\.\w+([?#].*)?$)/;

export const isImage = (path: string): boolean => IMAGE.test(path);

/** Finds the images that pages show, and keeps a safe copy of each local one. */
export class Images {
  /** By their paths on the site. */
  readonly files = new Map<string, Uint8Array>();
  readonly #site: Site;
  readonly #report: Report;
  readonly #published = new WeakMap<Buffer, { href: string; removed: string[] }>();

  constructor(site: Site, report: Report) {
    this.#site = site;
    this.#report = report;
  }

  /** An image that cannot be shown gives way to its description. */
  html({ url, alt, attributes: extra }: ImagePart, place: Place): string {
    const src = this.#source(url, place, true);
    if (src === undefined) return `<span class="missing-image">${escapeHtml(alt || shorten(url, 80))}</span>`;
    const image = (address: string, theme?: string): string =>
      `<img${attributes({ src: address, alt, ...extra, class: theme, loading: 'lazy' })}>`;
    const dark = LIGHT.test(url) ? this.#source(url.replace(LIGHT, '-dark'), place, false) : undefined;
    if (dark) return image(src, 'light-only') + image(dark, 'dark-only');
    return image(src, /-invertible\.\w+([?#]|$)/.test(url) ? 'invertible' : undefined);
  }

  /** The address of the copy of a file that lies in the same folder tree as `place`. */
  copy(path: string, place: Place): string | undefined {
    const bytes = this.#site.project.readers.get(place.file.root)?.bytes(path, place);
    if (!bytes) return undefined;
    const { href, removed } = this.publish(bytes);
    if (removed.length > 0) {
      const message = `${path} was copied without ${removed.join(', ')}, which could run or load something.`;
      this.#report('unsafe-html', place, message, 'Export it as plain SVG, or as PNG.');
    }
    return href;
  }

  publish({ path, data }: Bytes): { href: string; removed: string[] } {
    const known = this.#published.get(data);
    if (known) return known;
    const { svg, removed = [] } = /\.svg$/i.test(path) ? standaloneSvg(decodeText(data).text) : {};
    const content = svg === undefined ? data : Buffer.from(svg);
    const name = posix
      .basename(path)
      .replace(/[^\w.-]/g, '_')
      .slice(-100);
    const target = paths.asset(`images/${digest(content).slice(0, 10)}-${name}`);
    this.files.set(target, content);
    this.#published.set(data, { href: hrefOf(this.#site.project.base, target), removed });
    return this.#published.get(data)!;
  }

  #source(url: string, place: Place, required: boolean): string | undefined {
    if (EMBEDDED.test(url)) return url;
    const address = readAddress(url);
    if (address.kind === 'external' && /^https?:/i.test(address.href)) return address.href;
    if (address.kind !== 'relative' && address.kind !== 'exercism') {
      const [rule, problem] =
        address.kind === 'empty'
          ? (['missing-image', 'has no address'] as const)
          : (['unsafe-url', 'has no safe address'] as const);
      this.#report(
        rule,
        place,
        `This image ${problem}, so it is not shown.`,
        'Give a path to an image, or an address that starts with https://.',
      );
      return undefined;
    }
    const { folder } = this.#site.project.readers.get(place.file.root)!;
    const path =
      address.kind === 'relative' ? posix.join(posix.dirname(place.file.path), address.path) : address.path.slice(1);
    const exists = isImage(path) && folder.find(path).kind !== 'missing';
    if (address.kind === 'exercism' && !url.startsWith('/')) return address.href;
    if (exists) return this.copy(path, place);
    if (required) {
      const hint = didYouMean(
        posix.basename(path),
        folder.list(posix.dirname(path)).filter(isImage),
        'Add the image, or mend the path, which starts at this file.',
      );
      this.#report('missing-image', place, `There is no image at ${shorten(address.path, 80)}.`, hint);
    }
    return undefined;
  }
}
