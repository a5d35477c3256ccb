export { Matcher, Matcher as MatchResult } from './matcher.js';
export { Pattern } from './pattern.js';
export { PatternSyntaxException } from './syntax.js';
