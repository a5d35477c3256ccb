export * from './api/el.js';
export * from './api/exceptions.js';
export * from './api/jsp-factory.js';
export * from './api/jsp-writer.js';
export * from './jstl/support.js';
export * from './api/loop-tag-status.js';
export * from './api/page-context.js';
export {
  BodyTag,
  DynamicAttributes,
  IterationTag,
  JspFragment,
  JspIdConsumer,
  JspTag,
  SimpleTag,
  Tag,
  TryCatchFinally,
} from './api/tag.js';
export * from './api/tag-extra-info.js';
export * from './api/tag-support.js';
export * from './el/exceptions.js';
export { Config } from './jstl/fmt/config.js';
export { LocalizationContext } from './jstl/fmt/localization-context.js';
export { JspServlet } from './engine/jsp-servlet.js';
