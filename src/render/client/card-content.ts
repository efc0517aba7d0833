import { DATA_PATHS, type Previews } from '../search/format.js';
import { addPlaces } from './card-places.js';
import { all, idOf } from './dom.js';
import type { DataFiles } from './site-files.js';
import { listUsersOnDemand } from './used-by.js';

async function contentFor(link: Element, files: DataFiles): Promise<DocumentFragment | undefined> {
  // A definition links on to its description, but the preview is filed under the definition.
  const isDefinition = link.matches('.definition[id]:not([id^="use:"])');
  const url = new URL(
    isDefinition ? `#${link.id}` : (link.getAttribute('data-preview') ?? link.getAttribute('href') ?? ''),
    location.href,
  );
  const template = document.createElement('template');
  if (link.matches('.footnote-mark a')) {
    const note = document.getElementById(idOf(url))?.lastElementChild;
    if (note) template.content.append(note.cloneNode(true));
    for (const element of all('[id]', template.content)) element.removeAttribute('id');
    return note ? template.content : undefined;
  }
  const path = files.pathOf(url);
  if (!path || !url.hash) return undefined;
  const { ids, pieces } = await files.load<Previews>(DATA_PATHS.previews(path));
  const found = ids.find(([id]) => id === idOf(url));
  if (!found) return undefined;
  // The pieces come from the serializer that writes the pages.
  template.innerHTML = found[1].map((piece) => pieces[piece]).join('');
  for (const name of ['href', 'src']) {
    for (const element of all(`a[${name}], img[${name}]`, template.content))
      element.setAttribute(name, new URL(element.getAttribute(name) ?? '', url).href);
  }
  for (const fold of all('.used-by', template.content)) listUsersOnDemand(fold, path, idOf(url), files);
  await addPlaces(template.content, url, files);
  return template.content;
}

function loadMathStyles(files: DataFiles): void {
  if (document.querySelector('link[href$="katex.css"]')) return;
  const href = files.url('assets/katex/katex.css').href;
  document.head.prepend(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));
}

/** The content of a link's card, if it has one. */
export async function cardContent(link: Element, files: DataFiles): Promise<DocumentFragment | undefined> {
  const content = await contentFor(link, files);
  if (content?.querySelector('.katex')) loadMathStyles(files);
  return content;
}
