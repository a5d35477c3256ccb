import { CyclicReferenceException } from './cyclic-reference-exception.js';
import { classNameOf, shapeOf } from '../strategy/java-types.js';
import { Identities } from './identities.js';

const BEANS_IN_MESSAGE = 20;

function describe(bean: object): string {
  const prints =
    shapeOf(bean) === 'bean' && typeof bean.toString === 'function' && bean.toString !== Object.prototype.toString;
  try {
    return prints ? (bean as { toString(): string }).toString() : classNameOf(bean, null);
  } catch {
    // A `toString` that follows the cycle overflows the stack.
    return classNameOf(bean, null);
  }
}

/** The beans that are being written, the outermost first. */
export class BeanStack {
  readonly #beans: object[] = [];
  readonly #identities = new Identities();
  readonly #guarded = new Set<number>();

  push(bean: object, refusesCycles: boolean): void {
    if (refusesCycles) {
      const number = this.#identities.numberOf(bean);
      if (this.#guarded.has(number)) throw this.#cycleAt(bean);
      this.#guarded.add(number);
    }
    this.#beans.push(bean);
  }

  pop(): object | null {
    const bean = this.#beans.pop() ?? null;
    if (bean && this.#guarded.size > 0) this.#guarded.delete(this.#identities.numberOf(bean));
    return bean;
  }

  #cycleAt(bean: object): CyclicReferenceException {
    const path = this.#beans.slice(-BEANS_IN_MESSAGE).map((open) => `${classNameOf(open, null)}: ${describe(open)};`);
    return new CyclicReferenceException(`Cyclic reference at bean: ${describe(bean)} Stack: ${path.join('')}`);
  }
}
