/** Gives a page in an author's own layout what isadoc's layout has written into its markup. */
export function completeLayout(script: HTMLScriptElement): void {
  const { body } = document;
  const { kind, folder } = script.dataset;
  if (kind !== undefined) body.dataset.kind = kind;
  if (folder !== undefined) body.dataset.folder = folder;
  const template = document.querySelector<HTMLTemplateElement>('template#isadoc-search');
  if (!template || document.getElementById('search-results')) return;
  template.content.firstElementChild?.classList.add('free-standing');
  (document.querySelector('main') ?? body).prepend(template.content);
}
