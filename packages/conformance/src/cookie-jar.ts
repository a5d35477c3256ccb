/** The cookies of one case, on one host. */
export class CookieJar {
  readonly #cookies = new Map<string, { pair: string; path: string }>();

  store(setCookie: string, target: string): void {
    const [pair = '', ...attributes] = setCookie.split(/;\s*/);
    const attribute = (name: string): string | undefined =>
      attributes.find((text) => text.toLowerCase().startsWith(`${name}=`))?.slice(name.length + 1);
    const path = attribute('path') ?? pathOf(target).replace(/\/[^/]*$/, '');
    const key = `${pair.split('=')[0]};${path}`;
    const expired = Number(attribute('max-age')) <= 0 || Date.parse(attribute('expires') ?? '') < Date.now();
    if (expired) this.#cookies.delete(key);
    else this.#cookies.set(key, { pair, path });
  }

  headerFor(target: string): string | null {
    const matching = [...this.#cookies.values()].filter(({ path }) =>
      `${pathOf(target)}/`.startsWith(path.replace(/\/?$/, '/')),
    );
    return matching.map(({ pair }) => pair).join('; ') || null;
  }
}

function pathOf(target: string): string {
  return target.replace(/[?;].*/, '');
}
