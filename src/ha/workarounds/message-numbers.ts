import { whenHass } from '../core/hass';

/** Two private fields of the connection. */
interface Numbering {
  commandId: number;
  oldSubscriptions?: Map<number, unknown>;
}

/**
 * After a dropped connection, Home Assistant 2026.7 ends some subscriptions by their old numbers. Numbers start again
 * on a new socket, so that would end whichever of ours has the number by then. They go on counting instead.
 */
export async function keepMessageNumbersUnique(): Promise<void> {
  const { connection } = await whenHass();
  const numbering = connection as unknown as Numbering;
  let highest = numbering.commandId;
  connection.addEventListener('disconnected', () => {
    const oldNumbers = numbering.oldSubscriptions?.keys() ?? [];
    highest = Math.max(highest, ...oldNumbers);
    numbering.commandId = highest;
  });
}
