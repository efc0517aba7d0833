import type { BuildOptions, HeadTag, ReleaseOptions, TextLink } from '../options.js';

/** The options of one release, as those of a site of its own. */
export type ReleaseBuild = BuildOptions & { release: string };

/** An address that leaves the site from its root has one folder more to climb from a release's. */
const fromRelease = (address: string): string => (address.startsWith('../') ? `../${address}` : address);

function oneFolderDown(
  { baseUrl, links, headerLinks, footer, head }: BuildOptions,
  name: string,
): Partial<BuildOptions> {
  const link = ({ text, href }: TextLink): TextLink => ({ text, href: fromRelease(href) });
  return {
    baseUrl: baseUrl?.replace(/\/?$/, () => `/${name}/`),
    links: links?.map(({ xref, url }) => ({ xref, url: fromRelease(url).replace(/^\.\//, '../') })),
    headerLinks: headerLinks?.map(link),
    head: head?.map(tagFromRelease),
    footer:
      typeof footer === 'object'
        ? footer.map((item) => (typeof item === 'string' ? item : link(item)))
        : footer,
  };
}

function buildOf({ releases: _, ...common }: BuildOptions, { name, ...own }: ReleaseOptions): ReleaseBuild {
  const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
  const options = { ...common, ...given };
  return { ...options, ...oneFolderDown(options, name), release: name };
}

/** The site's options with each release's own in their place, newest first. */
export function releaseBuilds(options: BuildOptions): ReleaseBuild[] {
  return (options.releases ?? []).map((release) => buildOf(options, release));
}

/** The options of each release, or of the site if it has none. */
export function buildsOf(options: BuildOptions): BuildOptions[] {
  return options.releases?.length ? releaseBuilds(options) : [options];
}

function tagFromRelease(tag: HeadTag): HeadTag {
  const attributes = { ...tag.attributes };
  for (const name of ['href', 'src']) {
    const address = attributes[name];
    if (typeof address === 'string') attributes[name] = fromRelease(address);
  }
  return { ...tag, attributes };
}
