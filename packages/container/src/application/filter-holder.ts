import type { Filter } from '@nodelet/servlet-api';
import type { FilterModel } from '../model/web-app.js';

/** A filter that has been initialized, and its declaration. */
export interface FilterHolder {
  readonly model: FilterModel;
  readonly instance: Filter;
}
