export { classNames, ELSyntaxError, type Expression } from './ast.js';
export { ELCompiler, type ELFunction, type ELScope } from './compiler.js';
export { parseExpression } from './parser.js';
