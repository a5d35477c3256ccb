import type { XmlElement } from '@nodelet/support/xml';
import type { ClassSymbol } from '../model/symbols.js';
import type { Pages } from '../pages/pages.js';
import type { Survey } from '../project/survey.js';
import type { Program } from '../resolve/scope.js';
import type { JavaFile } from '../resolve/sources.js';

/** What the translation found out about an application, from which the report tells what each cause costs. */
export interface Model {
  readonly survey: Survey;
  readonly program: Program;
  readonly javaFiles: readonly JavaFile[];
  /** Every class of the Java files, nested and anonymous ones too. */
  readonly classes: readonly ClassSymbol[];
  readonly pages: Pages;
  readonly descriptor: XmlElement | null;
}
