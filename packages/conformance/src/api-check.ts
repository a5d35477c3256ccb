// Asks the TypeScript compiler, since most of the API is interfaces, of which nothing is left at run time.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { Listing } from './api-listing.js';

/** The two sides of an exported name: the type of its instances, and of the value itself. */
interface Declared {
  instance: ts.Type;
  value: ts.Type;
}

function accepts({ parameters }: ts.Signature, count: number): boolean {
  const declared = parameters.map((parameter) => parameter.valueDeclaration as ts.ParameterDeclaration);
  const required = declared.filter((it) => !it.questionToken && !it.dotDotDotToken).length;
  return count >= required && (count <= declared.length || declared.some((it) => it.dotDotDotToken));
}

class Declarations {
  readonly #checker: ts.TypeChecker;
  readonly #module: ts.Symbol;

  constructor() {
    const entry = fileURLToPath(import.meta.resolve('@nodelet/servlet-api')).replace(/\.js$/, '.d.ts');
    const options = { module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [], strict: true };
    const program = ts.createProgram([entry], options);
    this.#checker = program.getTypeChecker();
    this.#module = this.#checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
  }

  find(className: string): Declared | null {
    const checker = this.#checker;
    let symbol: ts.Symbol | undefined = this.#module;
    for (const name of className.replace(/.*\./, '').split('$')) {
      symbol = checker.tryGetMemberInModuleExports(name, symbol);
      if (!symbol) return null;
      if (symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    }
    return { instance: checker.getDeclaredTypeOfSymbol(symbol), value: checker.getTypeOfSymbol(symbol) };
  }

  has({ instance, value }: Declared, member: string): boolean {
    const [name, arity] = member.replace('static ', '').split('/');
    if (name === 'new') return value.getConstructSignatures().some((it) => accepts(it, Number(arity)));
    if (value.getCallSignatures().length > 0) return this.#isOption(value, name);
    const property = (member.startsWith('static ') ? value : instance).getProperty(name);
    if (!property) return false;
    const signatures = this.#checker.getTypeOfSymbol(property).getNonNullableType().getCallSignatures();
    return arity === undefined || signatures.some((it) => accepts(it, Number(arity)));
  }

  /** An element of an annotation is an option of its decorator. */
  #isOption(decorator: ts.Type, name: string): boolean {
    return decorator
      .getCallSignatures()
      .flatMap(({ parameters }) => parameters.slice(0, 1).map((first) => this.#checker.getTypeOfSymbol(first)))
      .flatMap((type) => (type.isUnion() ? type.types : [type]))
      .some((type) => !type.getConstructSignatures().length && type.getProperty(name));
  }
}

/** Each class, or `class#member`, of the listing that @nodelet/servlet-api does not declare. */
export function missingFromApi(listing: Listing): string[] {
  const declarations = new Declarations();
  return Object.entries(listing).flatMap(([name, members]) => {
    const declared = declarations.find(name);
    if (!declared) return [name];
    return members.filter((member) => !declarations.has(declared, member)).map((member) => `${name}#${member}`);
  });
}
