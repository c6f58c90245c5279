import { hasOwn } from '../../input/values';
import { messageOf, report } from '../../problems';
import { onDefined } from './define';

type Methods<Host, Args extends unknown[]> = Record<string, ((this: Host, ...args: Args) => unknown) | undefined>;

interface Hook<Host, Args extends unknown[]> {
  before?: (host: Host, ...args: Args) => void;
  after?: (host: Host, result: unknown, ...args: Args) => void;
}

export function reportBrokenHook(where: string, what: string): void {
  report({
    kind: 'hook',
    where,
    what,
    mend: 'Home Assistant has probably changed. Update Bobbin; if it is current, report this with your Home Assistant version.',
  });
}

/** Runs our code around a method of one of Home Assistant's elements. A fault in it never reaches Home Assistant. */
export function hookMethod<Host = HTMLElement, Args extends unknown[] = unknown[]>(
  tag: string,
  method: string,
  { before, after }: Hook<Host, Args>,
): void {
  const failed = (what: string) => reportBrokenHook(`<${tag}>, ${method}()`, what);
  onDefined(tag, (constructor) => {
    const prototype: Methods<Host, Args> = constructor.prototype;
    if (typeof prototype[method] !== 'function') return failed('The method no longer exists.');
    const ownMethod = hasOwn(prototype, method) ? prototype[method] : undefined;
    const parent: Methods<Host, Args> = Object.getPrototypeOf(prototype);
    prototype[method] = function (this: Host, ...args) {
      try {
        before?.(this, ...args);
      } catch (error) {
        failed(messageOf(error));
      }
      // An inherited method is looked up at each call, so that a later hook on the parent class still runs.
      const result = (ownMethod ?? parent[method])?.apply(this, args);
      try {
        after?.(this, result, ...args);
      } catch (error) {
        failed(messageOf(error));
      }
      return result;
    };
  });
}
