/** Macros that hold words, and for each language tag those words in the same order, with bars between. */
interface WordTable {
  macros: string[];
  words: Readonly<Record<string, string>>;
}

const macrosEndingIn = (ending: string, keys: string): string[] => keys.split(' ').map((key) => key + ending);

/** LaTeX's own words as babel has them. */
const CAPTIONS: WordTable = {
  macros: macrosEndingIn(
    'name',
    'abstract appendix bib chapter contents figure index listfigure listtable part proof ref table see also glossary page preface',
  ),
  words: {
    en: 'Abstract|Appendix|Bibliography|Chapter|Contents|Figure|Index|List of Figures|List of Tables|Part|Proof|References|Table|see|see also|Glossary|Page|Preface',
    de: 'Zusammenfassung|Anhang|Literaturverzeichnis|Kapitel|Inhaltsverzeichnis|Abbildung|Index|Abbildungsverzeichnis|Tabellenverzeichnis|Teil|Beweis|Literatur|Tabelle|siehe|siehe auch|Glossar|Seite|Vorwort',
    fr: 'Résumé|Annexe|Bibliographie|Chapitre|Table des matières|Figure|Index|Table des figures|Liste des tableaux|Partie|Démonstration|Références|Table|voir|voir aussi|Glossaire|page|Préface',
    es: 'Resumen|Apéndice|Bibliografía|Capítulo|Índice general|Figura|Índice alfabético|Índice de figuras|Índice de cuadros|Parte|Demostración|Referencias|Cuadro|véase|véase también|Glosario|página|Prefacio',
    it: 'Sommario|Appendice|Bibliografia|Capitolo|Indice|Figura|Indice analitico|Elenco delle figure|Elenco delle tabelle|Parte|Dimostrazione|Riferimenti bibliografici|Tabella|vedi|vedi anche|Glossario|Pag.|Prefazione',
    pt: 'Resumo|Apêndice|Bibliografia|Capítulo|Conteúdo|Figura|Índice|Lista de Figuras|Lista de Tabelas|Parte|Demonstração|Referências|Tabela|ver|ver também|Glossário|Página|Prefácio',
    'pt-BR':
      'Resumo|Apêndice|Referências Bibliográficas|Capítulo|Sumário|Figura|Índice Remissivo|Lista de Figuras|Lista de Tabelas|Parte|Demonstração|Referências|Tabela|veja|veja também|Glossário|Página|Prefácio',
    nl: 'Samenvatting|Bijlage|Bibliografie|Hoofdstuk|Inhoudsopgave|Figuur|Index|Lijst van figuren|Lijst van tabellen|Deel|Bewijs|Referenties|Tabel|zie|zie ook|Verklarende Woordenlijst|Pagina|Voorwoord',
  },
};

/** What hyperref's `\autoref` calls things. */
const REFERENCE_NAMES: WordTable = {
  macros: macrosEndingIn(
    'autorefname',
    'equation footnote item figure table part appendix chapter section subsection subsubsection paragraph subparagraph theorem page',
  ),
  words: {
    en: 'Equation|footnote|item|Figure|Table|Part|Appendix|chapter|section|subsection|subsubsection|paragraph|subparagraph|Theorem|page',
    de: 'Gleichung|Fußnote|Punkt|Abbildung|Tabelle|Teil|Anhang|Kapitel|Abschnitt|Unterabschnitt|Unterunterabschnitt|Absatz|Unterabsatz|Theorem|Seite',
    fr: 'équation|note|item|figure|tableau|partie|annexe|chapitre|section|sous-section|sous-sous-section|paragraphe|sous-paragraphe|théorème|page',
    es: 'Ecuación|Nota a pie de página|Elemento|Figura|Tabla|Parte|Apéndice|Capítulo|Sección|Subsección|Subsubsección|Párrafo|Subpárrafo|Teorema|Página',
    it: 'Equazione|nota|punto|Figura|Tabella|Parte|Appendice|Capitolo|sezione|sottosezione|sottosottosezione|paragrafo|sottoparagrafo|Teorema|Pagina',
    pt: 'Equação|Nota de rodapé|Item|Figura|Tabela|Parte|Apêndice|Capítulo|Seção|Subseção|Subsubseção|parágrafo|subparágrafo|Teorema|Página',
    nl: 'Vergelijking|voetnoot|punt|Figuur|Tabel|Deel|Bijlage|hoofdstuk|paragraaf|deelparagraaf|deel-deelparagraaf|alinea|deelalinea|Stelling|pagina',
  },
};

export interface CaptionRequest {
  macro: string;
  text: string;
  english: string | undefined;
}

function wordsIn({ macros, words }: WordTable, language: string): CaptionRequest[] {
  const [general = ''] = language.split('-');
  const english = words.en?.split('|');
  const texts = (words[language] ?? words[general])?.split('|') ?? [];
  return texts.map((text, index) => ({ macro: macros[index] ?? '', text, english: english?.[index] }));
}

/** The macros of the captions that there are for a language tag, each with its text in that language and in English. */
export const captionsIn = (language: string): CaptionRequest[] => wordsIn(CAPTIONS, language);

export const referenceNamesIn = (language: string): CaptionRequest[] => wordsIn(REFERENCE_NAMES, language);
