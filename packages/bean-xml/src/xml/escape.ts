const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
  // A parser turns CR into LF everywhere, and white space in an attribute into spaces. References survive both.
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** XML 1.0 has no way to write these, not even as references: most controls, lone surrogates, U+FFFE and U+FFFF. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const legal = (text: string): string => text.replace(FORBIDDEN, '\ufffd');

export function escapeBody(text: string): string {
  return legal(text).replace(/[&<>\r]/g, (character) => REFERENCES[character]);
}

export function escapeAttribute(text: string): string {
  return legal(text).replace(/[&<>"'\t\n\r]/g, (character) => REFERENCES[character]);
}

/** CDATA sections that read back as `text`. What a section cannot hold stands between two of them. */
export function asCdata(text: string): string {
  return `<![CDATA[${legal(text).replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[')}]]>`;
}

/** Rewrites escaped text so that each character that the output cannot hold is a character reference. */
export function referenceUnencodable(markup: string, canEncode: (character: string) => boolean): string {
  const rewrite = (part: string, before: string, after: string): string =>
    part.replace(/[^\t\n\r -~]/gu, (character) =>
      canEncode(character) ? character : `${before}&#${character.codePointAt(0)};${after}`,
    );
  return markup
    .split(/(<!\[CDATA\[.*?\]\]>)/s)
    .map((part, index) => (index % 2 === 1 ? rewrite(part, ']]>', '<![CDATA[') : rewrite(part, '', '')))
    .join('');
}
