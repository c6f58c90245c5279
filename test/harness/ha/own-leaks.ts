// Run in the page. They undo what Home Assistant itself keeps after each dropped connection, which would hide a leak of ours.

/** It adds its keyboard shortcuts again. */
export function dropOwnShortcuts(): void {
  const add = window.addEventListener;
  window.addEventListener = (...args: Parameters<typeof add>) => {
    const frames = args[0] === 'keydown' ? new Error().stack?.split('\n').slice(2) : undefined;
    // Bobbin's own wrapper of this function stands in between.
    const caller = frames?.find((frame) => !frame.includes('.addEventListener '));
    if (!caller || !caller.includes('/frontend_latest/app.')) add.apply(window, args);
  };
}

interface Subscription {
  callback?: object;
  unsubscribe?: () => unknown;
}

/** Its websocket library links each subscription to all its predecessors, at some 300 bytes each. */
export function shortenResubscriptions(): void {
  const app = document.querySelector('home-assistant') as unknown as {
    hass: { connection: { commands: Map<number, Subscription> } };
    firstSubscriptions?: WeakMap<object, Subscription>;
  };
  app.firstSubscriptions ??= new WeakMap();
  const firsts = app.firstSubscriptions;
  for (const latest of app.hass.connection.commands.values()) {
    if (!latest.callback) continue;
    const first = firsts.get(latest.callback);
    if (!first) firsts.set(latest.callback, latest);
    else if (first !== latest) first.unsubscribe = () => latest.unsubscribe?.();
  }
}
