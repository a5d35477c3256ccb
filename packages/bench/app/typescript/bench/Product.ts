export class Product {
  constructor(
    private readonly id: number,
    private readonly name: string,
    private readonly maker: string,
  ) {}

  getId(): number {
    return this.id;
  }

  getName(): string {
    return this.name;
  }

  getMaker(): string {
    return this.maker;
  }
}
