import type { Entry } from './entry.js';
import { Phrases } from './phrases.js';
import { around, dashify, emphasize, isRange, joined, numbered, Prose } from './prose.js';
import type { Style } from './style.js';
import { lowerCase } from './text.js';

/**
 * The wording of the American Mathematical Society's styles: one sentence. Repeated authors are named again
 * where print has a rule, because a reader who follows a link sees one entry alone.
 */
export function amsLayout(entry: Entry, style: Style): string {
  const sentence = new Prose().add(...phrases(entry, new Phrases(entry, style, '')));
  return sentence.toString() + around(' MR~', entry.field('mrnumber'));
}

function phrases(entry: Entry, say: Phrases): string[] {
  const field = (name: string) => entry.field(name);
  const authors = say.names('author');
  const editors = say.names('editor');
  const ed = entry.names('editor').length > 1 ? 'eds.' : 'ed.';
  const editorsFirst = around('', editors, ` (${ed})`);
  const title = emphasize(say.title());
  const note = field('note');
  const edition = () => around('', lowerCase(field('edition')), ' ed.');
  const inLanguage = (...parts: string[]) => joined(', ', ...parts) + around(' (', field('language'), ')');
  const asIs = (text: string) => text;

  switch (entry.type) {
    case 'article': {
      const volume = around('\\textbf{', field('volume'), '}');
      const source = entry.parentKey
        ? [`in ${say.parent('journal', asIs)}`]
        : [
            joined(' ', field('journal'), volume, around('(', field('year'), ')')),
            around('no.~', field('number')),
          ];
      return [inLanguage(authors, title, ...source, dashify(field('pages'))), note];
    }
    case 'book':
    case 'inbook': {
      const part = entry.type === 'inbook' ? joined(', ', chapter(entry), pages(entry)) : '';
      const volume = around('', numbered('vol.', field('volume')), ' of');
      const source = entry.parentKey
        ? [part, `${volume || 'in'} ${say.parent('series', asIs)}`]
        : [series(entry), part, field('publisher'), field('address')];
      return [inLanguage(authors || editorsFirst, title, edition(), ...source, say.date()), note];
    }
    case 'incollection':
    case 'inproceedings':
    case 'conference': {
      if (entry.parentKey)
        return [inLanguage(authors, title, `in ${say.parent('booktitle')}`, note, pages(entry))];
      const collection = entry.type === 'incollection';
      const place = collection ? '' : around(' (', field('address'), ')');
      const book = around('', field('booktitle'), place + around(' (', editors, `, ${ed})`));
      const publisher = collection
        ? [field('publisher'), field('address'), edition()]
        : [field('organization'), field('publisher')];
      return [inLanguage(authors, title, book, series(entry), ...publisher, say.date(), note, pages(entry))];
    }
    case 'booklet':
      return [authors, title, field('howpublished'), field('address'), say.date(), note];
    case 'manual': {
      const source = [field('organization'), field('address')];
      const opening = authors || !field('organization') ? [authors, title, ...source] : [...source, title];
      return [...opening, edition(), say.date(), note];
    }
    case 'mastersthesis':
    case 'phdthesis': {
      const kind = say.thesis(entry.type === 'phdthesis' ? 'Ph.D. thesis' : "Master's thesis");
      return [authors, title, kind, field('school'), field('address'), say.date(), note, pages(entry)];
    }
    case 'proceedings': {
      const source = [field('address'), editors && field('organization'), field('publisher')];
      return [editorsFirst || field('organization'), title, series(entry), ...source, say.date(), note];
    }
    case 'techreport':
      return [
        authors,
        title,
        say.report('Tech. Report'),
        field('institution'),
        field('address'),
        say.date(),
        note,
      ];
    case 'unpublished':
      return [authors, title, note, say.date()];
    default:
      return [authors, title, field('howpublished'), say.date(), note, pages(entry)];
  }
}

function series(entry: Entry): string {
  const name = entry.field('series');
  const volume = numbered('vol.', entry.field('volume'));
  const number = numbered('no.', entry.field('number'));
  return volume && number ? joined(', ', volume, name, name && number) : joined(', ', name, volume, number);
}

function chapter(entry: Entry): string {
  return around(around('', lowerCase(entry.field('type')), ' ') || 'ch.~', entry.field('chapter'));
}

function pages(entry: Entry): string {
  const text = entry.field('pages');
  return around(isRange(text) ? 'pp.~' : 'p.~', dashify(text));
}
