import { Enum } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';

export class MappingMatch extends Enum {
  static readonly CONTEXT_ROOT = new MappingMatch('CONTEXT_ROOT');
  static readonly DEFAULT = new MappingMatch('DEFAULT');
  static readonly EXACT = new MappingMatch('EXACT');
  static readonly EXTENSION = new MappingMatch('EXTENSION');
  static readonly PATH = new MappingMatch('PATH');
}
setJavaPackage('jakarta.servlet.http', { MappingMatch });

/** How a request came to its servlet. */
export interface HttpServletMapping {
  getMappingMatch(): MappingMatch;
  /** What the `*` stood for, or the exact path; without a leading slash. */
  getMatchValue(): string;
  getPattern(): string;
  getServletName(): string;
}
