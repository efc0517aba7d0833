/** LaTeX's own words as babel has them. Each key, with `name` after it, is the macro that holds the word. */
const CAPTIONS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  abstract: { en: 'Abstract', de: 'Zusammenfassung', fr: 'Résumé', es: 'Resumen' },
  appendix: { en: 'Appendix', de: 'Anhang', fr: 'Annexe', es: 'Apéndice' },
  bib: { en: 'Bibliography', de: 'Literaturverzeichnis', fr: 'Bibliographie', es: 'Bibliografía' },
  chapter: { en: 'Chapter', de: 'Kapitel', fr: 'Chapitre', es: 'Capítulo' },
  contents: { en: 'Contents', de: 'Inhaltsverzeichnis', fr: 'Table des matières', es: 'Índice general' },
  figure: { en: 'Figure', de: 'Abbildung', fr: 'Figure', es: 'Figura' },
  index: { en: 'Index', de: 'Index', fr: 'Index', es: 'Índice alfabético' },
  listfigure: {
    en: 'List of Figures',
    de: 'Abbildungsverzeichnis',
    fr: 'Table des figures',
    es: 'Índice de figuras',
  },
  listtable: {
    en: 'List of Tables',
    de: 'Tabellenverzeichnis',
    fr: 'Liste des tableaux',
    es: 'Índice de cuadros',
  },
  part: { en: 'Part', de: 'Teil', fr: 'Partie', es: 'Parte' },
  proof: { en: 'Proof', de: 'Beweis', fr: 'Démonstration', es: 'Demostración' },
  ref: { en: 'References', de: 'Literatur', fr: 'Références', es: 'Referencias' },
  table: { en: 'Table', de: 'Tabelle', fr: 'Table', es: 'Cuadro' },
};

/** The macros of the captions that there are for a language tag, each with its text in that language and in English. */
export function captionsIn(language: string): { macro: string; text: string; english: string | undefined }[] {
  const [general = ''] = language.split('-');
  return Object.entries(CAPTIONS).flatMap(([key, row]) => {
    const text = row[general];
    return text === undefined ? [] : { macro: `${key}name`, text, english: row.en };
  });
}
