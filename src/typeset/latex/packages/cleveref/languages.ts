/** The types that have a name in every language, in the order of `names`. */
const TYPES =
  'equation figure table page part chapter section appendix enumi footnote theorem lemma corollary proposition definition result example remark note algorithm listing line'.split(
    ' ',
  );

export interface ReferenceLanguage {
  /** For each type its name and, after a slash, the plural. */
  names: string;
  /** The short names of equations and figures, where the language has them. */
  short: Readonly<Record<string, string>>;
  /** Whether names have a capital within a sentence too. */
  capitals?: boolean;
  and: string;
  to: string;
  /** What opens a range. */
  from?: string;
  /** Whether a comma stands before the last of three or more types. */
  serialComma?: boolean;
}

export const ENGLISH: ReferenceLanguage = {
  names:
    'Equation/Equations|Figure/Figures|Table/Tables|Page/Pages|Part/Parts|Chapter/Chapters|Section/Sections|Appendix/Appendices|Item/Items|Footnote/Footnotes|Theorem/Theorems|Lemma/Lemmas|Corollary/Corollaries|Proposition/Propositions|Definition/Definitions|Result/Results|Example/Examples|Remark/Remarks|Note/Notes|Algorithm/Algorithms|Listing/Listings|Line/Lines',
  short: { equation: 'Eq./Eqs.', figure: 'Fig./Figs.' },
  and: 'and',
  to: 'to',
  serialComma: true,
};

const GERMAN: ReferenceLanguage = {
  names:
    'Gleichung/Gleichungen|Abbildung/Abbildungen|Tabelle/Tabellen|Seite/Seiten|Teil/Teile|Kapitel/Kapitel|Abschnitt/Abschnitte|Anhang/Anhänge|Punkt/Punkte|Fußnote/Fußnoten|Theorem/Theoreme|Lemma/Lemmata|Korollar/Korollare|Satz/Sätze|Definition/Definitionen|Ergebnis/Ergebnisse|Beispiel/Beispiele|Bemerkung/Bemerkungen|Anmerkung/Anmerkungen|Algorithmus/Algorithmen|Listing/Listings|Zeile/Zeilen',
  short: { figure: 'Abb./Abb.' },
  capitals: true,
  and: 'und',
  to: 'bis',
};

/** By the option that asks for it. */
export const REFERENCE_LANGUAGES: ReadonlyMap<string, ReferenceLanguage> = new Map(
  Object.entries<ReferenceLanguage>({
    english: ENGLISH,
    german: GERMAN,
    ngerman: GERMAN,
    french: {
      names:
        'Équation/Équations|Figure/Figures|Tableau/Tableaux|Page/Pages|Partie/Parties|Chapitre/Chapitres|Section/Sections|Annexe/Annexes|Point/Points|Note/Notes|Théorème/Théorèmes|Lemme/Lemmes|Corollaire/Corollaires|Proposition/Propositions|Définition/Définitions|Résultat/Résultats|Exemple/Exemples|Remarque/Remarques|Commentaire/Commentaires|Algorithme/Algorithmes|Liste/Listes|Ligne/Lignes',
      short: {},
      and: 'et',
      to: 'à',
      serialComma: true,
    },
    spanish: {
      names:
        'Ecuación/Ecuaciones|Figura/Figuras|Cuadro/Cuadros|Página/Páginas|Parte/Partes|Capítulo/Capítulos|Apartado/Apartados|Apéndice/Apéndices|Punto/Puntos|Nota/Notas|Teorema/Teoremas|Lema/Lemas|Corolario/Corolarios|Proposición/Proposiciones|Definición/Definiciones|Resultado/Resultados|Ejemplo/Ejemplos|Observación/Observaciones|Nota/Notas|Algoritmo/Algoritmos|Listado/Listados|Línea/Líneas',
      short: {},
      and: 'y',
      to: 'a',
    },
    italian: {
      names:
        'Equazione/Equazioni|Figura/Figure|Tabella/Tabelle|Pagina/Pagine|Parte/Parti|Capitolo/Capitoli|Sezione/Sezioni|Appendice/Appendici|Voce/Voci|Nota/Note|Teorema/Teoremi|Lemma/Lemmi|Corollario/Corollari|Proposizione/Proposizioni|Definizione/Definizioni|Risultato/Risultati|Esempio/Esempi|Osservazione/Osservazioni|Nota/Note|Algoritmo/Algoritmi|Elenco/Elenchi|Linea/Linee',
      short: { equation: 'Eq./Eq.', figure: 'Fig./Fig.' },
      and: 'e',
      from: 'da',
      to: 'a',
    },
    brazilian: {
      names:
        'Equação/Equações|Figura/Figuras|Tabela/Tabelas|Página/Páginas|Parte/Partes|Capítulo/Capítulos|Seção/Seções|Apêndice/Apêndices|Item/Itens|Nota de rodapé/Notas de rodapé|Teorema/Teoremas|Lema/Lemas|Corolário/Corolários|Proposição/Proposições|Definição/Definições|Resultado/Resultados|Exemplo/Exemplos|Observação/Observações|Nota/Notas|Algoritmo/Algoritmos|Listagem/Listagens|Linha/Linhas',
      short: { equation: 'Eq./Eqs.', figure: 'Fig./Figs.' },
      and: 'e',
      to: 'a',
      serialComma: true,
    },
    dutch: {
      names:
        'Vergelijking/Vergelijkingen|Figuur/Figuren|Tabel/Tabellen|Pagina/Pagina’s|Deel/Delen|Hoofdstuk/Hoofdstukken|Paragraaf/Paragrafen|Appendix/Appendices|Punt/Punten|Voetnoot/Voetnoten|Theorema/Theorema’s|Lemma/Lemma’s|Corollarium/Corollaria|Bewering/Beweringen|Definitie/Definities|Resultaat/Resultaten|Voorbeeld/Voorbeelden|Opmerking/Opmerkingen|Aantekening/Aantekeningen|Algoritme/Algoritmen|Listing/Listings|Lijn/Lijnen',
      short: { equation: 'Verg./Verg.’s', figure: 'Fig./Fig.’s' },
      and: 'en',
      to: 'tot',
    },
  }),
);

/** The singular and the plural, with capitals. */
export function standardNames(
  language: ReferenceLanguage,
  type: string,
  short: boolean,
): string[] | undefined {
  const names = (short ? language.short[type] : undefined) ?? language.names.split('|')[TYPES.indexOf(type)];
  return names?.split('/');
}

/** What each of the macros such as `\crefpairconjunction` prints unless the document defines it. */
export function conjunctionsOf({ and, to, from, serialComma }: ReferenceLanguage): Record<string, string> {
  return {
    range: ` ${to}~`,
    rangepre: from ? `${from}~` : '',
    rangepost: '',
    pair: ` ${and}~`,
    middle: ', ',
    last: ` ${and}~`,
    pairgroup: ` ${and}~`,
    middlegroup: ', ',
    lastgroup: `${serialComma ? ',' : ''} ${and}~`,
  };
}
