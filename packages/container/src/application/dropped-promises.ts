/** Told of each promise as it is handed out; what it returns is called if the application drops that promise. */
export type DropWatcher = (call: string) => () => void;

const OWN_FRAME = /[\\/](@nodelet|packages)[\\/](container|servlet-api|jsp)[\\/](src|dist)[\\/]|node:|<anonymous>\)/;

/** For `--dev`: names, once each, the places that go on without waiting for a call that had to wait. */
export function watchDrops(warn: (message: string) => void): DropWatcher {
  const reported = new Set<string>();
  return (call) => {
    const trace = new Error();
    return () => {
      const frame = trace.stack
        ?.split('\n')
        .slice(1)
        .find((line) => !OWN_FRAME.test(line));
      const place = frame?.trim().replace(/\?nodelet=\d+/, '');
      if (!place || reported.has(place)) return;
      reported.add(place);
      warn(
        `${call} had to wait, but its caller went on, ${place}. Any code after the call ran early: put "await" or "return" before it.`,
      );
    };
  };
}
