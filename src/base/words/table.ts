// All that the site says by itself, as opposed to what the author wrote. A name in braces stands for a value.

/** The languages that isadoc has words for. An author can add others with the option `words`. */
export type BuiltInLanguage = 'en' | 'de' | 'fr' | 'es';

export type Translations = Readonly<Record<BuiltInLanguage, string>>;

/** The words that only the build needs. */
export const PAGE_WORDS = {
  // The frame of a page.
  skipToText: {
    en: 'Skip to the text',
    de: 'Zum Text springen',
    fr: 'Aller au texte',
    es: 'Saltar al texto',
  },
  contents: { en: 'Contents', de: 'Inhalt', fr: 'Sommaire', es: 'Contenido' },
  fullContents: {
    en: 'Full contents',
    de: 'Gesamter Inhalt',
    fr: 'Sommaire complet',
    es: 'Todo el contenido',
  },
  manual: { en: 'Manual', de: 'Handbuch', fr: 'Manuel', es: 'Manual' },
  search: { en: 'Search', de: 'Suchen', fr: 'Rechercher', es: 'Buscar' },
  searchResults: {
    en: 'Search results',
    de: 'Suchergebnisse',
    fr: 'Résultats de la recherche',
    es: 'Resultados de la búsqueda',
  },
  darkTheme: { en: 'Dark theme', de: 'Dunkles Farbschema', fr: 'Thème sombre', es: 'Tema oscuro' },
  previousAndNext: {
    en: 'Previous and next page',
    de: 'Vorherige und nächste Seite',
    fr: 'Pages précédente et suivante',
    es: 'Página anterior y siguiente',
  },
  previous: { en: 'Previous', de: 'Zurück', fr: 'Précédent', es: 'Anterior' },
  next: { en: 'Next', de: 'Weiter', fr: 'Suivant', es: 'Siguiente' },
  source: { en: 'Source:', de: 'Quelltext:', fr: 'Source\u00a0:', es: 'Fuente:' },
  links: { en: 'Links', de: 'Links', fr: 'Liens', es: 'Enlaces' },
  partOfManual: {
    en: '{part}, in {manual}',
    de: '{part}, in {manual}',
    fr: '{part}, dans {manual}',
    es: '{part}, en {manual}',
  },

  // Within the text.
  permalink: { en: 'Permalink', de: 'Link zu dieser Stelle', fr: 'Lien permanent', es: 'Enlace permanente' },
  inThisPart: { en: 'In this part', de: 'In diesem Teil', fr: 'Dans cette partie', es: 'En esta parte' },
  footnotes: { en: 'Footnotes', de: 'Fußnoten', fr: 'Notes de bas de page', es: 'Notas al pie' },
  readInSite: {
    en: 'Read it in this site',
    de: 'Hier lesen',
    fr: 'Lire sur ce site',
    es: 'Leer en este sitio',
  },
  wideFigure: { en: 'Wide figure', de: 'Breite Abbildung', fr: 'Figure large', es: 'Figura ancha' },
  usedIn: { en: 'Used in', de: 'Verwendet in', fr: 'Utilisé dans', es: 'Se usa en' },
  usedInRules: {
    en: 'Used in {count} rules',
    de: 'Verwendet in {count} Regeln',
    fr: 'Utilisé dans {count} règles',
    es: 'Se usa en {count} reglas',
  },
  grammarAsText: {
    en: 'Grammar as text',
    de: 'Grammatik als Text',
    fr: 'Grammaire en texte',
    es: 'Gramática como texto',
  },
  fromSource: { en: 'source', de: 'Quelltext', fr: 'source', es: 'fuente' },
  asStatedInSource: {
    en: 'As stated in the source of {name}; Isabelle may print it differently',
    de: 'Wie im Quelltext von {name} angegeben; Isabelle gibt es vielleicht anders aus',
    fr: 'Tel qu’énoncé dans la source de {name}\u00a0; Isabelle peut l’afficher autrement',
    es: 'Tal como figura en la fuente de {name}; Isabelle puede mostrarlo de otra forma',
  },
  unevaluated: {
    en: 'Only Isabelle can work out this value',
    de: 'Nur Isabelle kann diesen Wert bestimmen',
    fr: 'Seul Isabelle peut calculer cette valeur',
    es: 'Solo Isabelle puede calcular este valor',
  },
  note: { en: 'Note', de: 'Hinweis', fr: 'Remarque', es: 'Nota' },
  tip: { en: 'Tip', de: 'Tipp', fr: 'Astuce', es: 'Consejo' },
  important: { en: 'Important', de: 'Wichtig', fr: 'Important', es: 'Importante' },
  warning: { en: 'Warning', de: 'Warnung', fr: 'Avertissement', es: 'Advertencia' },
  caution: { en: 'Caution', de: 'Vorsicht', fr: 'Attention', es: 'Precaución' },

  // Indexes.
  index: { en: 'Index', de: 'Index', fr: 'Index', es: 'Índice alfabético' },
  generalIndex: { en: 'General index', de: 'Allgemeiner Index', fr: 'Index général', es: 'Índice general' },
  indexOfCommands: {
    en: 'Index of commands',
    de: 'Index der Befehle',
    fr: 'Index des commandes',
    es: 'Índice de comandos',
  },
  indexOfMethods: {
    en: 'Index of methods',
    de: 'Index der Methoden',
    fr: 'Index des méthodes',
    es: 'Índice de métodos',
  },
  indexOfAttributes: {
    en: 'Index of attributes',
    de: 'Index der Attribute',
    fr: 'Index des attributs',
    es: 'Índice de atributos',
  },
  indexOfDeclarations: {
    en: 'Index of declarations',
    de: 'Index der Deklarationen',
    fr: 'Index des déclarations',
    es: 'Índice de declaraciones',
  },
  declaredInCode: {
    en: 'Declared in code',
    de: 'Im Code deklariert',
    fr: 'Déclarés dans le code',
    es: 'Declarados en el código',
  },
  declaredInCodeNote: {
    en: 'These are declared in code and have no entry of their own.',
    de: 'Diese sind im Code deklariert und haben keinen eigenen Eintrag.',
    fr: 'Ces noms sont déclarés dans le code et n’ont pas d’entrée propre.',
    es: 'Estos nombres se declaran en el código y no tienen entrada propia.',
  },
  showDeclaration: {
    en: 'Show its declaration',
    de: 'Deklaration zeigen',
    fr: 'Afficher sa déclaration',
    es: 'Mostrar su declaración',
  },
  usedBy: { en: 'Used by', de: 'Verwendet von', fr: 'Utilisé par', es: 'Usado por' },
  indexOfOtherNames: {
    en: 'Index of other names',
    de: 'Index weiterer Namen',
    fr: 'Index des autres noms',
    es: 'Índice de otros nombres',
  },
  indexOfManual: {
    en: '{index} of {manual}',
    de: '{index} zu {manual}',
    fr: '{index} de {manual}',
    es: '{index} de {manual}',
  },
  theories: { en: 'Theories', de: 'Theorien', fr: 'Théories', es: 'Teorías' },
  imports: { en: 'Imports', de: 'Importiert', fr: 'Importe', es: 'Importa' },
  importGraph: {
    en: 'An arrow leads from a theory to one that imports it.',
    de: 'Ein Pfeil führt von einer Theorie zu einer, die sie importiert.',
    fr: 'Une flèche mène d’une théorie à une autre qui l’importe.',
    es: 'Cada flecha va de una teoría a otra que la importa.',
  },
  filterTheories: {
    en: 'Filter the theories',
    de: 'Theorien filtern',
    fr: 'Filtrer les théories',
    es: 'Filtrar las teorías',
  },
  filterIndex: {
    en: 'Filter this index',
    de: 'Diesen Index filtern',
    fr: 'Filtrer cet index',
    es: 'Filtrar este índice',
  },
  initialLetters: { en: 'Initial letters', de: 'Anfangsbuchstaben', fr: 'Initiales', es: 'Letras iniciales' },
  symbols: { en: 'Symbols', de: 'Symbole', fr: 'Symboles', es: 'Símbolos' },
  titlePage: { en: 'Title page', de: 'Titelseite', fr: 'Page de titre', es: 'Portada' },

  // The pages that belong to no one manual.
  siteTitle: {
    en: 'Isabelle manuals',
    de: 'Isabelle-Handbücher',
    fr: 'Manuels Isabelle',
    es: 'Manuales de Isabelle',
  },
  allManuals: { en: 'All manuals', de: 'Alle Handbücher', fr: 'Tous les manuels', es: 'Todos los manuales' },
  oneTheory: { en: '1 theory', de: '1 Theorie', fr: '1 théorie', es: '1 teoría' },
  theoryCount: {
    en: '{count} theories',
    de: '{count} Theorien',
    fr: '{count} théories',
    es: '{count} teorías',
  },
  wordCount: { en: '{count} words', de: '{count} Wörter', fr: '{count} mots', es: '{count} palabras' },
  codeLineCount: {
    en: '{count} lines of code',
    de: '{count} Zeilen Code',
    fr: '{count} lignes de code',
    es: '{count} líneas de código',
  },
  filterManuals: {
    en: 'Filter the manuals',
    de: 'Handbücher filtern',
    fr: 'Filtrer les manuels',
    es: 'Filtrar los manuales',
  },
  goTo: { en: 'Go to', de: 'Weiter zu', fr: 'Aller à', es: 'Ir a' },
  lookUpName: {
    en: 'Look up a name',
    de: 'Einen Namen nachschlagen',
    fr: 'Chercher un nom',
    es: 'Buscar un nombre',
  },
  lookUpHelp: {
    en: 'With JavaScript, {address} leads to that entry.',
    de: 'Mit JavaScript führt {address} zu diesem Eintrag.',
    fr: 'Avec JavaScript, {address} mène à cette entrée.',
    es: 'Con JavaScript, {address} lleva a esa entrada.',
  },
  notFound: {
    en: 'Page not found',
    de: 'Seite nicht gefunden',
    fr: 'Page introuvable',
    es: 'Página no encontrada',
  },
  notFoundHelp: {
    en: 'There is no page at this address. It may have been renamed.',
    de: 'Unter dieser Adresse gibt es keine Seite. Vielleicht wurde sie umbenannt.',
    fr: 'Il n’y a pas de page à cette adresse. Elle a peut-être été renommée.',
    es: 'No hay ninguna página en esta dirección. Puede que haya cambiado de nombre.',
  },
} satisfies Record<string, Translations>;

/** The words that the browser's scripts need too. They stand apart so that readers do not download the others. */
export const BROWSER_WORDS = {
  copy: { en: 'Copy', de: 'Kopieren', fr: 'Copier', es: 'Copiar' },
  copied: { en: 'Copied', de: 'Kopiert', fr: 'Copié', es: 'Copiado' },
  copyRefused: { en: 'Not allowed', de: 'Nicht erlaubt', fr: 'Non autorisé', es: 'No permitido' },
  showProof: {
    en: 'Show proof ({count} lines)',
    de: 'Beweis zeigen ({count} Zeilen)',
    fr: 'Afficher la preuve ({count} lignes)',
    es: 'Mostrar la demostración ({count} líneas)',
  },
  showShortProof: {
    en: 'Show proof',
    de: 'Beweis zeigen',
    fr: 'Afficher la preuve',
    es: 'Mostrar la demostración',
  },
  foldProofs: {
    en: 'Fold proofs',
    de: 'Beweise einklappen',
    fr: 'Replier les preuves',
    es: 'Plegar demostraciones',
  },
  unfoldProofs: {
    en: 'Unfold proofs',
    de: 'Beweise ausklappen',
    fr: 'Déplier les preuves',
    es: 'Desplegar demostraciones',
  },
  hideProof: {
    en: 'Hide proof',
    de: 'Beweis verbergen',
    fr: 'Masquer la preuve',
    es: 'Ocultar la demostración',
  },
  preview: { en: 'Preview', de: 'Vorschau', fr: 'Aperçu', es: 'Vista previa' },
  inManual: { en: 'In {manual}', de: 'In {manual}', fr: 'Dans {manual}', es: 'En {manual}' },
  noUsers: {
    en: 'Nothing here uses it by name.',
    de: 'Nichts hier verwendet diesen Namen.',
    fr: 'Rien ici n’utilise ce nom.',
    es: 'Nada aquí usa este nombre.',
  },
  usersFailed: {
    en: 'The list could not be loaded.',
    de: 'Die Liste ließ sich nicht laden.',
    fr: 'La liste n’a pas pu être chargée.',
    es: 'No se pudo cargar la lista.',
  },
  alsoIn: { en: 'Also in', de: 'Auch in', fr: 'Aussi dans', es: 'También en' },
  outline: { en: 'Outline', de: 'Übersicht', fr: 'Plan', es: 'Esquema' },
  declarationsOnPage: {
    en: 'Declarations on this page',
    de: 'Deklarationen auf dieser Seite',
    fr: 'Déclarations de cette page',
    es: 'Declaraciones de esta página',
  },
  filterDeclarations: {
    en: 'Filter the declarations',
    de: 'Deklarationen filtern',
    fr: 'Filtrer les déclarations',
    es: 'Filtrar las declaraciones',
  },
  oneEntry: { en: '1 entry', de: '1 Eintrag', fr: '1 entrée', es: '1 entrada' },
  entries: { en: '{count} entries', de: '{count} Einträge', fr: '{count} entrées', es: '{count} entradas' },
} satisfies Record<string, Translations>;

/** The words of the search's script, which a reader downloads only on searching. */
export const SEARCH_WORDS = {
  noSuchName: {
    en: 'There is no {kind} {name} here.',
    de: '{kind} {name} gibt es hier nicht.',
    fr: 'Introuvable ici\u00a0: {kind} {name}.',
    es: 'Aquí no hay {kind} {name}.',
  },
  searching: { en: 'Searching…', de: 'Suche läuft…', fr: 'Recherche…', es: 'Buscando…' },
  searchingText: {
    en: 'Searching the text…',
    de: 'Der Text wird durchsucht…',
    fr: 'Recherche dans le texte…',
    es: 'Buscando en el texto…',
  },
  nothingFound: { en: 'Nothing found', de: 'Nichts gefunden', fr: 'Aucun résultat', es: 'Sin resultados' },
  oneResult: { en: '1 result', de: '1 Treffer', fr: '1 résultat', es: '1 resultado' },
  results: {
    en: '{count} results',
    de: '{count} Treffer',
    fr: '{count} résultats',
    es: '{count} resultados',
  },
  bestResults: {
    en: 'The best {count} results',
    de: 'Die besten {count} Treffer',
    fr: 'Les {count} meilleurs résultats',
    es: 'Los {count} mejores resultados',
  },
  resultsFor: {
    en: 'Showing results for {correction}',
    de: 'Treffer für {correction}',
    fr: 'Résultats pour {correction}',
    es: 'Resultados de {correction}',
  },
  searchFurther: {
    en: 'Search further: {count} more manuals may have this',
    de: 'Weitersuchen: {count} weitere Handbücher kommen in Frage',
    fr: 'Chercher plus loin\u00a0: {count} autres manuels sont possibles',
    es: 'Seguir buscando: puede estar en {count} manuales más',
  },
  searchFailed: {
    en: 'The search index could not be loaded. Reload the page to try again.',
    de: 'Der Suchindex ließ sich nicht laden. Bitte laden Sie die Seite neu.',
    fr: 'L’index de recherche n’a pas pu être chargé. Rechargez la page pour réessayer.',
    es: 'No se pudo cargar el índice de búsqueda. Recargue la página para reintentarlo.',
  },

  // The kinds of things that have names. A kind without a row keeps Isabelle's own word.
  'kind:entry': { en: 'entry', de: 'Eintrag', fr: 'entrée', es: 'entrada' },
  'kind:command': { en: 'command', de: 'Befehl', fr: 'commande', es: 'comando' },
  'kind:method': { en: 'method', de: 'Methode', fr: 'méthode', es: 'método' },
  'kind:attribute': { en: 'attribute', de: 'Attribut', fr: 'attribut', es: 'atributo' },
  'kind:keyword': { en: 'keyword', de: 'Schlüsselwort', fr: 'mot-clé', es: 'palabra clave' },
  'kind:syntax': { en: 'syntax', de: 'Syntax', fr: 'syntaxe', es: 'sintaxis' },
  'kind:fact': { en: 'fact', de: 'Fakt', fr: 'fait', es: 'hecho' },
  'kind:const': { en: 'constant', de: 'Konstante', fr: 'constante', es: 'constante' },
  'kind:type': { en: 'type', de: 'Typ', fr: 'type', es: 'tipo' },
  'kind:class': { en: 'class', de: 'Klasse', fr: 'classe', es: 'clase' },
  'kind:theory': { en: 'theory', de: 'Theorie', fr: 'théorie', es: 'teoría' },
  'kind:tool': { en: 'tool', de: 'Werkzeug', fr: 'outil', es: 'herramienta' },
  'kind:listed': { en: 'listed', de: 'aufgeführt', fr: 'répertorié', es: 'listado' },
  'kind:manual': { en: 'manual', de: 'Handbuch', fr: 'manuel', es: 'manual' },
  'kind:section': { en: 'section', de: 'Abschnitt', fr: 'section', es: 'sección' },
  'kind:index': { en: 'index', de: 'Index', fr: 'index', es: 'índice' },
  'kind:text': { en: 'text', de: 'Text', fr: 'texte', es: 'texto' },
  'kind:label': { en: 'label', de: 'Marke', fr: 'étiquette', es: 'etiqueta' },
  'kind:citation': { en: 'citation', de: 'Literatur', fr: 'référence', es: 'cita' },
} satisfies Record<string, Translations>;
