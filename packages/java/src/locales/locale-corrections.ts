/**
 * Where Java 17 differs from the newer locale data in Node, for the locales in `test/jvm/cases/locales`. The values
 * are those of the Unicode Common Locale Data Repository, as Java 17 reports them. A list is parted by `|`.
 */
const CORRECTIONS: [field: string, tags: string, value: string][] = [
  ['CAD', 'fr-CA', '$\u00a0CA'],
  ['currencyPattern', 'und nb-NO', '¤\u00a0#,##0.00'],
  ['date full', 'und', 'y MMMM d, EEEE'],
  ['date full', 'en-IN', 'EEEE, d MMMM, y'],
  ['date full', 'ko ko-KR', 'y년 M월 d일 EEEE'],
  ['date long', 'und', 'y MMMM d'],
  ['date long', 'ko ko-KR', 'y년 M월 d일'],
  ['date medium', 'und', 'y MMM d'],
  ['date medium', 'en-IN', 'dd-MMM-y'],
  ['date medium', 'en-NZ', 'd/MM/y'],
  ['date short', 'und', 'y-MM-dd'],
  ['date short', 'en-NZ', 'd/MM/yy'],
  ['date short', 'pl-PL', 'dd.MM.y'],
  ['dayPeriod short', 'en-IE', 'a.m.|p.m.'],
  ['dayPeriod short', 'es es-ES es-MX es-AR', 'a.\u00a0m.|p.\u00a0m.'],
  ['dayPeriod short', 'pt-PT', 'da manhã|da tarde'],
  ['dayPeriod short', 'ko ko-KR', '오전|오후'],
  ['grouping', 'de-CH', '’'],
  ['grouping', 'fr-CH', '\u202f'],
  ['join full', 'und it it-IT pt pt-BR sv-SE cs-CZ', '{1} {0}'],
  ['join full', 'ru ru-RU', '{1}, {0}'],
  ['join long', 'und it it-IT pt pt-BR sv-SE cs-CZ', '{1} {0}'],
  ['join long', 'es es-ES es-MX es-AR ru ru-RU', '{1}, {0}'],
  ['join medium', 'und es es-ES es-MX es-AR pt pt-BR nl nl-NL nl-BE da-DK', '{1} {0}'],
  ['join short', 'und es es-ES es-MX es-AR pt pt-BR nl nl-NL nl-BE da-DK fi-FI zh-TW', '{1} {0}'],
  ['monetaryGrouping', 'de-CH', '’'],
  ['monetaryGrouping', 'fr-CH', '\u202f'],
  ['month short', 'en-CA', 'Jan.|Feb.|Mar.|Apr.|May|Jun.|Jul.|Aug.|Sep.|Oct.|Nov.|Dec.'],
  ['month short', 'en-IN en-IE en-NZ', 'Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec'],
  ['month short', 'es-MX es-AR', 'ene.|feb.|mar.|abr.|may.|jun.|jul.|ago.|sep.|oct.|nov.|dic.'],
  ['month short', 'nl nl-NL nl-BE', 'jan.|feb.|mrt.|apr.|mei|jun.|jul.|aug.|sep.|okt.|nov.|dec.'],
  ['month short', 'nb-NO', 'jan.|feb.|mar.|apr.|mai|jun.|jul.|aug.|sep.|okt.|nov.|des.'],
  [
    'month short',
    'fi-FI',
    'tammik.|helmik.|maalisk.|huhtik.|toukok.|kesäk.|heinäk.|elok.|syysk.|lokak.|marrask.|jouluk.',
  ],
  ['percentPattern', 'es-MX es-AR', '#,##0\u00a0%'],
  ['standaloneMonth short', 'en-CA', 'Jan.|Feb.|Mar.|Apr.|May|Jun.|Jul.|Aug.|Sep.|Oct.|Nov.|Dec.'],
  ['standaloneMonth short', 'en-AU en-IN en-IE en-NZ', 'Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec'],
  ['standaloneMonth short', 'es-MX es-AR', 'ene.|feb.|mar.|abr.|may.|jun.|jul.|ago.|sep.|oct.|nov.|dic.'],
  ['standaloneMonth short', 'nl nl-NL nl-BE', 'jan.|feb.|mrt.|apr.|mei|jun.|jul.|aug.|sep.|okt.|nov.|dec.'],
  ['time full', 'und es-MX es-AR', 'HH:mm:ss zzzz'],
  ['time full', 'cs-CZ', 'H:mm:ss zzzz'],
  ['time full', 'zh zh-CN', 'zzzz ah:mm:ss'],
  ['time long', 'und es-MX es-AR', 'HH:mm:ss z'],
  ['time long', 'zh zh-CN', 'z ah:mm:ss'],
  ['time medium', 'und es-MX es-AR', 'HH:mm:ss'],
  ['time medium', 'zh zh-CN', 'ah:mm:ss'],
  ['time short', 'und es-MX es-AR', 'HH:mm'],
  ['time short', 'zh zh-CN', 'ah:mm'],
  ['weekday long', 'fi-FI', 'sunnuntaina|maanantaina|tiistaina|keskiviikkona|torstaina|perjantaina|lauantaina'],
  ['weekday short', 'en-CA', 'Sun.|Mon.|Tue.|Wed.|Thu.|Fri.|Sat.'],
  ['weekday short', 'da-DK', 'søn.|man.|tir.|ons.|tor.|fre.|lør.'],
];

export function correct<T extends Record<string, string | string[]>>(tag: string, data: T): T {
  const fixes = CORRECTIONS.filter(([field, tags]) => field in data && tags.split(' ').includes(tag));
  return {
    ...data,
    ...Object.fromEntries(
      fixes.map(([field, , value]) => [field, Array.isArray(data[field]) ? value.split('|') : value]),
    ),
  };
}
