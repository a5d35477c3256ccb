/* eslint-disable no-misleading-character-class -- XML's name ranges list joiners and combining marks singly */
const START =
  'A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c\\u200d\\u2070-\\u218f' +
  '\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd\\u{10000}-\\u{effff}';
const REST = `${START}.0-9\\xb7\\u0300-\\u036f\\u203f\\u2040-`;

const LOCAL_NAME = `[${START}][${REST}]*`;
const QUALIFIED_NAME = new RegExp(`^${LOCAL_NAME}(:${LOCAL_NAME})?$`, 'u');
const MISFIT = new RegExp(`^[^${START}]|[^${REST}]|^x(?=mlns$)`, 'gu');

/** Whether this can name an element or an attribute, with or without a prefix. */
export function isXmlName(name: string): boolean {
  return QUALIFIED_NAME.test(name);
}

/** Makes a name of any key, as SQL/XML does: `first name` gives `first_x0020_name`. */
export function toXmlName(key: string): string {
  const code = (character: string): string => character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return key.replace(MISFIT, (character) => `_x${code(character)}_`) || '_';
}

export function localNameOf(qualifiedName: string): string {
  return qualifiedName.slice(qualifiedName.indexOf(':') + 1);
}
