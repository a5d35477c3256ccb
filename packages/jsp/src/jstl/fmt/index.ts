import type { AttributeInfo, BodyKind, TagInfo, TagLibrary } from '../../taglib/library.js';
import { FormatDateTag, ParseDateTag, SetTimeZoneTag, TimeZoneTag } from './date-tags.js';
import { BundleTag, MessageTag, ParamTag, RequestEncodingTag, SetBundleTag, SetLocaleTag } from './message-tags.js';
import { FormatNumberTag, ParseNumberTag } from './number-tags.js';

const TEXT = { type: 'String' };
const ANY = { type: 'Object' };
const FLAG = { type: 'boolean' };
const COUNT = { type: 'int' };
const SCOPE = { scope: { ...TEXT, literal: true } };
const RESULT = { var: { ...TEXT, literal: true }, ...SCOPE };
const PATTERN = { type: TEXT, pattern: TEXT, ...RESULT };
const DATE = { dateStyle: TEXT, timeStyle: TEXT, timeZone: ANY, ...PATTERN };
const NEEDS_VALUE = { value: { ...ANY, required: true } };
const NEEDS_BASE_NAME = { basename: { ...TEXT, required: true } };

function tag(handler: new () => object, body: BodyKind, attributes: Record<string, AttributeInfo>): TagInfo {
  return { handler, body, attributes };
}

export const FMT: TagLibrary = {
  tags: {
    requestEncoding: tag(RequestEncodingTag, 'empty', { value: TEXT }),
    setLocale: tag(SetLocaleTag, 'empty', { ...NEEDS_VALUE, variant: TEXT, ...SCOPE }),
    bundle: tag(BundleTag, 'JSP', { ...NEEDS_BASE_NAME, prefix: TEXT }),
    setBundle: tag(SetBundleTag, 'empty', { ...NEEDS_BASE_NAME, ...RESULT }),
    message: tag(MessageTag, 'JSP', { key: TEXT, bundle: ANY, ...RESULT }),
    param: { ...tag(ParamTag, 'JSP', { value: ANY }), within: ['message'] },
    timeZone: tag(TimeZoneTag, 'JSP', NEEDS_VALUE),
    setTimeZone: tag(SetTimeZoneTag, 'empty', { ...NEEDS_VALUE, ...RESULT }),
    formatNumber: tag(FormatNumberTag, 'JSP', {
      value: ANY,
      currencyCode: TEXT,
      currencySymbol: TEXT,
      groupingUsed: FLAG,
      maxIntegerDigits: COUNT,
      minIntegerDigits: COUNT,
      maxFractionDigits: COUNT,
      minFractionDigits: COUNT,
      ...PATTERN,
    }),
    parseNumber: tag(ParseNumberTag, 'JSP', { value: TEXT, parseLocale: ANY, integerOnly: FLAG, ...PATTERN }),
    formatDate: tag(FormatDateTag, 'empty', { ...NEEDS_VALUE, ...DATE }),
    parseDate: tag(ParseDateTag, 'JSP', { value: TEXT, parseLocale: ANY, ...DATE }),
  },
};
