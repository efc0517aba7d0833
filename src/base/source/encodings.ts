export type Decoder = (bytes: Buffer) => string;

/** The decoder whose table gives the characters from 0x80 on. Beyond the table, a byte is its own code point. */
function byTable(table: string): Decoder {
  return (bytes) =>
    bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => table[byte.charCodeAt(0) - 0x80] ?? byte);
}

/** Some Node 20 releases decode it as Latin-1. */
export const windows1252 = byTable('€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ');

/** The code pages of DOS, which `TextDecoder` lacks. */
const DOS: Readonly<Record<string, string>> = {
  cp437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  cp850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  cp852:
    'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0',
};

/** The names that inputenc and editors use, where `TextDecoder` has another. */
const LABELS: Readonly<Record<string, string>> = {
  ansinew: 'windows-1252',
  applemac: 'macintosh',
  macroman: 'macintosh',
  maccyr: 'x-mac-cyrillic',
  isolatin: 'iso-8859-1',
  latin7: 'iso-8859-13',
  latin8: 'iso-8859-14',
  latin9: 'iso-8859-15',
  latin10: 'iso-8859-16',
  cp874: 'windows-874',
};

/** Nothing for an encoding that is not known. */
export function decoderFor(encoding: string): Decoder | undefined {
  const name = encoding
    .toLowerCase()
    .replace(/^(?:iso-?)?latin-?(\d+)$/, 'latin$1')
    .replace(/^iso8859_/, 'iso-8859-');
  if (Object.hasOwn(DOS, name)) return byTable(DOS[name] ?? '');
  try {
    const decoder = new TextDecoder(Object.hasOwn(LABELS, name) ? LABELS[name] : name);
    return decoder.encoding === 'windows-1252' ? windows1252 : (bytes) => decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** The comments by which TeX's editors, Emacs and JabRef note a file's encoding. */
const EDITOR_NOTE =
  /^%.*?(?:!\s*TeX\s+encoding\s*=|\bcoding:|\bEncoding:)[ \t]*(\w[\w-]*?)(?:-unix|-dos|-mac)?(?![\w-])/im;
const INPUTENC =
  /^[^%\n]*?\\(?:(?:usepackage|RequirePackage)\s*\[(?:[^\]]*,)?\s*([\w-]+)\s*\]\s*\{[^}]*\binputen[cx]\b|inputencoding\s*\{([\w-]+)\})/m;

/** The encoding that a LaTeX text declares for the document. Of several options to inputenc, the last holds. */
export function documentEncoding(text: string): string | undefined {
  const [, option, argument] = (text.includes('inputen') && INPUTENC.exec(text)) || [];
  return option ?? argument;
}

/** The encoding that an editor has noted at the head of the file, for that file alone. */
export function notedEncoding(text: string): string | undefined {
  return EDITOR_NOTE.exec(text.slice(0, 1000))?.[1];
}
