import { fileAt, isRelative, splitAddress } from '../base/source/addresses.js';
import type { Diagnostics } from '../base/source/diagnostics.js';
import { didYouMean } from '../base/source/suggest.js';
import { type Content, element, textNode } from '../render/html/hast.js';
import type { Asset } from '../typeset/figures/settings.js';
import { optionPlace } from './config-places.js';
import type { BarePage, SitePage } from './data.js';
import type { BuildOptions, HeadTag, TextLink } from './options.js';
import { themeFile } from './own-files.js';
import { pageHead, searchBox } from './page-head.js';

const ADDRESS_ATTRIBUTES = ['href', 'src'];

/** The options' addresses start at the site's root, and a page's start at that page. */
function seenFrom({ root }: BarePage, address: string): string {
  return isRelative(address) && !address.startsWith('#') ? root + address : address;
}

function headElement({ tag, attributes = {}, content }: HeadTag, page: BarePage): Content {
  const properties = Object.entries(attributes).map(([name, value]) => [
    name,
    typeof value === 'string' && ADDRESS_ATTRIBUTES.includes(name) ? seenFrom(page, value) : value,
  ]);
  return element(tag, Object.fromEntries(properties), content ? [textNode(content)] : []);
}

/** What the author's options put around every page: logo, links, footer and head tags. */
export class Branding {
  /** The logo, the favicon and the picture for social previews. */
  readonly assets: Asset[] = [];
  readonly #options: BuildOptions;
  readonly #diagnostics: Diagnostics;
  readonly #logo: string | undefined;
  readonly #darkLogo: string | undefined;
  readonly #favicon: string | undefined;
  readonly #socialImage: string | undefined;

  constructor(options: BuildOptions, baseUrl: string | undefined, diagnostics: Diagnostics) {
    this.#options = options;
    this.#diagnostics = diagnostics;
    const { logo, favicon, socialImage } = options;
    const { light, dark } = typeof logo === 'object' ? logo : { light: logo, dark: undefined };
    this.#logo = this.#copy(light);
    this.#darkLogo = this.#copy(dark);
    this.#favicon = this.#copy(favicon);
    const image = this.#copy(socialImage);
    this.#socialImage = image && baseUrl && baseUrl + image;
    if (image && !baseUrl) {
      const message = "Social previews have no picture, since the site's public address is not known";
      diagnostics.note(
        'no-base-url',
        message,
        optionPlace(options, 'socialImage'),
        'Give baseUrl or --base-url',
      );
    }
  }

  /** The page with all that a layout needs. */
  apply(bare: BarePage): SitePage {
    const { description, headerLinks = [], head = [] } = this.#options;
    const page = description && bare.path === 'index.html' ? { ...bare, description } : bare;
    const link = ({ text, href }: TextLink): TextLink => ({ text, href: seenFrom(page, href) });
    const own = (path: string | undefined): string | undefined => path && page.root + path;
    const logo = own(this.#logo);
    return {
      ...page,
      head: pageHead(page, {
        favicon: own(this.#favicon),
        socialImage: this.#socialImage,
        tags: head.map((tag) => headElement(tag, page)),
      }),
      searchBox: searchBox(page.words),
      logo: logo === undefined ? undefined : { light: logo, dark: own(this.#darkLogo) },
      headerLinks: headerLinks.map(link),
      footer: this.#footer.map((item) =>
        typeof item === 'string' ? { text: item, href: undefined } : link(item),
      ),
    };
  }

  /** Reports each address in the options that should lead to one of these files, and does not. */
  checkLinks(paths: ReadonlySet<string>): void {
    const { headerLinks = [], head = [] } = this.#options;
    for (const [index, { href }] of headerLinks.entries())
      this.#check(`headerLinks[${index}].href`, href, paths);
    for (const [index, item] of this.#footer.entries())
      if (typeof item !== 'string') this.#check(`footer[${index}].href`, item.href, paths);
    for (const [index, { attributes }] of head.entries()) {
      for (const name of ADDRESS_ATTRIBUTES) {
        const address = attributes?.[name];
        if (typeof address === 'string') this.#check(`head[${index}].attributes.${name}`, address, paths);
      }
    }
  }

  get #footer(): readonly (string | TextLink)[] {
    const { footer = [] } = this.#options;
    return typeof footer === 'string' ? [footer] : footer;
  }

  #check(option: string, address: string, paths: ReadonlySet<string>): void {
    const file = fileAt(splitAddress(address).path.replace(/^\.\//, ''));
    // What lies above the site's root is another's.
    if (!isRelative(address) || file.startsWith('../') || paths.has(file)) return;
    const hint = didYouMean(file, paths) ?? 'Name a page or a static file, or give a whole web address';
    this.#diagnostics.warn(
      'broken-link',
      `The site has no ${file}`,
      optionPlace(this.#options, option),
      hint,
    );
  }

  /** Copies a file into the site, and gives its path there. */
  #copy(source: string | undefined): string | undefined {
    const asset = source === undefined ? undefined : themeFile(source, source, this.#diagnostics);
    if (asset) this.assets.push(asset);
    return asset?.path;
  }
}
