export { MethodOverrideFilter, MethodOverrideServlet } from './method-override.js';
export { type MethodHandlers, type RequestHandler, ResourceIdentifier } from './resource-identifier.js';
export { RestServlet } from './rest-servlet.js';
