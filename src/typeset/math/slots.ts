/**
 * What TeX's fonts hold, in runs that start at a slot. A variant that Unicode lacks is given as its plain form,
 * and `?` stands for a piece of a larger symbol.
 */
const LAYOUTS: Readonly<Record<string, Readonly<Record<number, string>>>> = {
  OT1: { 0: 'ΓΔΘΛΞΠΣΥΦΨΩﬀﬁﬂﬃﬄıȷ`´ˇ˘¯˚¸ßæœøÆŒØ', 127: '¨' },
  typewriter: { 0: "ΓΔΘΛΞΠΣΥΦΨΩ↑↓'¡¿ıȷ`´ˇ˘¯˚¸ßæœøÆŒØ␣", 127: '¨' },
  T1: {
    0: '`´ˆ˜¨˝˚ˇ˘¯˙¸˛‚‹›“”„«»–—\u200c₀ıȷﬀﬁﬂﬃﬄ␣',
    127: '-ĂĄĆČĎĚĘĞĹĽŁŃŇŊŐŔŘŚŠŞŤŢŰŮŸŹŽŻĲİđ§ăąćčďěęğĺľłńňŋőŕřśšşťţűůÿźžżĳ¡¿£',
    192: 'ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖŒØÙÚÛÜÝÞẞàáâãäåæçèéêëìíîïðñòóôõöœøùúûüýþß',
  },
  OML: {
    0: 'ΓΔΘΛΞΠΣΥΦΨΩαβγδϵζηθικλμνξπρστυϕχψωεϑϖϱςφ↼↽⇀⇁',
    46: '▹◃',
    58: '.,</>⋆∂',
    91: '♭♮♯⌣⌢ℓ',
    123: 'ıȷ℘',
  },
  OMS: {
    0: '−⋅×∗÷⋄±∓⊕⊖⊗⊘⊙◯∘∙≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽??∀∃¬∅ℜℑ⊤⊥',
    64: 'ℵ𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵∪∩⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩∣∥↕⇕∖≀√⨿∇∫⊔⊓⊑⊒§†‡¶♣♢♡♠',
  },
  OMX: { 70: '⨆⨆∮∮⨀⨀⨁⨁⨂⨂∑∏∫⋃⋂⨄⋀⋁∑∏∫⋃⋂⨄⋀⋁∐∐' },
  lasy: { 1: '⊲⊴⊳⊵', 48: '℧⋈□◊', 59: '⇝⊏⊐' },
  msa: {
    0: '⊡⊞⊠□■⋅◊⧫↻↺⇌⇋⊟⊩⊪⊨↠↞⇇⇉⇈⇊↾⇂↿⇃↣↢⇆⇄↰↱⇝↭↫↬≗≿≳⪆⊸∴∵≑≜≾≲⪅⪕⪖⋞⋟≼≦⩽≶‵?≓≒≽≧⩾≷',
    64: '⊏⊐⊳⊲⊵⊴★≬▼▶◀??△▲▽≖⋚⋛⪋⪌¥⇛⇚✓⊻⊼⩞∠∡∢∝⌣⌢⋐⋑⋓⋒⋏⋎⋋⋌⫅⫆≏≎⋘⋙⌜⌝®Ⓢ⋔∔∽⋍⌞⌟✠∁⊺⊚⊛⊝',
  },
  msb: {
    0: '≨≩≰≱≮≯⊀⊁≨≩≰≱⪇⪈⋠⋡⋨⋩⋦⋧≰≱⪵⪶⪹⪺⪉⪊≁≆╱╲⊊⊋⊈⊉⫋⫌⫋⫌⊊⊋⊈⊉∦∤∤∦⊬⊮⊭⊯⋭⋬⋪⋫↚↛⇍⇏⇎↮⋇∅',
    64: '∄𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ',
    96: 'Ⅎ⅁????℧ð≂ℶℷℸ⋖⋗⋉⋊∣∥∖∼≈≊⪸⪷↶↷ϝϰ𝕜ℏℏ϶',
  },
};

/** The character in that slot of a font, whose layout is named by its encoding or else by its family. */
export function slotGlyph(layout: string, slot: number): string | undefined {
  for (const [first, run] of Object.entries(LAYOUTS[layout] ?? {})) {
    const glyph = Array.from(run)[slot - Number(first)];
    if (glyph && glyph !== '?') return glyph;
  }
  const hasAscii = /^(O?T1|OML|typewriter)$/.test(layout);
  return hasAscii && slot > 32 && slot < 127 ? String.fromCharCode(slot) : undefined;
}
