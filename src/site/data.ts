import type { Diagnostic } from '../base/source/diagnostics.js';
import type { Words } from '../base/words/words.js';
import type { Asset } from '../typeset/figures/settings.js';
import type { ValueCounts } from '../typeset/values/count.js';

// What layouts and other programs see. Every `href` in a page's data is relative to that page.

export interface PageLink {
  href: string;
  title: string;
  number: string | undefined;
}

export interface NavigationItem extends PageLink {
  /** The number and title as HTML. */
  html: string;
  kind: 'part' | 'section' | 'index';
  /** Whether it leads to this page. */
  current: boolean;
  children: NavigationItem[];
}

/** A page as its manual or the site makes it, before the author's options put anything around it. */
export interface BarePage {
  /** From the site's root. */
  path: string;
  /** The way from the page to the root of its site, or of its release: empty, or `../`. */
  root: string;
  kind:
    | 'home'
    | 'title'
    | 'part'
    | 'body'
    | 'bibliography'
    | 'index'
    | 'file'
    | 'changes'
    | 'find'
    | 'missing';
  title: string;
  number: string | undefined;
  /** A sentence or two of plain text, for search engines. */
  description: string;
  /** A tag such as `de` or `en-GB`, for `<html lang>`. */
  language: string;
  /** The site's own words in that language. */
  words: Words;
  /** The page's public address, where the site's is known. */
  canonical: string | undefined;
  /** Where the page's source can be read, if that is known. */
  source: { href: string; file: string } | undefined;
  /** Present where the site has several manuals. */
  home: PageLink | undefined;
  /** Absent on the pages that belong to the whole of a site with several manuals. */
  manual: (PageLink & { name: string; folder: string }) | undefined;
  /** The HTML for `<main>`. */
  content: string;
  hasMath: boolean;
  /** The manual's contents, with the sections of this page unfolded. */
  navigation: NavigationItem[];
  previous: PageLink | undefined;
  next: PageLink | undefined;
}

/** The release that a page belongs to. */
export interface PageRelease {
  name: string;
  /** The same page in each release, newest first. */
  links: { name: string; href: string }[];
  /** The HTML of the menu of releases. */
  switch: string;
  /** The HTML that says that this is an older release. It is empty in the newest. */
  notice: string;
}

export interface SitePage extends BarePage {
  /** Present where the site has releases. */
  release?: PageRelease;
  /** The HTML that the page needs in its `<head>`, which is all but the `<title>`. */
  head: string;
  /** The HTML of the search field. */
  searchBox: string;
  /** The addresses of the pictures. Without one for the dark theme, `light` serves for both. */
  logo: { light: string; dark: string | undefined } | undefined;
  headerLinks: { text: string; href: string }[];
  footer: { text: string; href: string | undefined }[];
}

/** The language of a page, and the site's own words in it. */
export type Wording = Pick<SitePage, 'language' | 'words'>;

export interface XrefTarget {
  kind: string;
  logic?: string;
  name: string;
  number?: string;
  /** From the site's root. */
  href: string;
  /** For an entry: the address of the code that declares its command, method or attribute, if the site shows it. */
  declaration?: string;
  /** Set for a tool that has no entry. Its `href` is then that of its code. */
  declaredInCode?: true;
  /** Of a tool that code declares: its description string, its parameters, and the text just before its code. */
  description?: string;
  parameters?: string;
  introduction?: string;
}

export interface XrefManual {
  name: string;
  title: string;
  /** The title page, the body and the bibliography, in reading order. */
  pages: string[];
  targets: XrefTarget[];
  /** The file, from the site's root, with all that its code declares, and the theories that are in that file. */
  declarations?: { file: string; theories: string[] };
}

export interface Site {
  title: string;
  pages: SitePage[];
  /** The look-up page and the 404 page, which no contents list. */
  servicePages: SitePage[];
  assets: Asset[];
  /** Where the site has releases, those of the newest. */
  manuals: XrefManual[];
  releases?: { name: string; manuals: XrefManual[] }[];
  values: ValueCounts;
  diagnostics: Diagnostic[];
}
