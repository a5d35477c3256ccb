export class Person {
  /** @param id The user's login name. */
  constructor(readonly id: string) {}

  get name(): string {
    return this.id.charAt(0).toUpperCase() + this.id.slice(1);
  }
}
