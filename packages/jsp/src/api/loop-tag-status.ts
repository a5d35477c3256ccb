import { javaInterface } from '@nodelet/java/internal/lang';

/** The `varStatus` of `c:forEach` and `c:forTokens`. What the tag does not say is null. */
export interface LoopTagStatus {
  getCurrent(): unknown;
  /** The item's place in the whole collection, from 0. */
  getIndex(): number;
  /** The round of the loop, from 1. */
  getCount(): number;
  isFirst(): boolean;
  isLast(): boolean;
  getBegin(): number | null;
  getEnd(): number | null;
  getStep(): number | null;
}
export const LoopTagStatus = javaInterface<LoopTagStatus>('jakarta.servlet.jsp.jstl.core.LoopTagStatus', 'getCurrent');
