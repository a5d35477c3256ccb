export { classNames, ELSyntaxError, type Expression } from './ast.js';
export { ELCompiler, type ELFunction, type ELWaiting } from './compiler.js';
export { renamedFunction } from './declared-methods.js';
export { parseExpression } from './parser.js';
