import type { HomeAssistant } from '../../ha/core/types';
import type { Complain } from '../../input/complaints';
import type { ConfigOf, OptionTable } from '../../input/option-table';
import { checkKeys, readTable } from '../../input/read-table';
import type { PlainMap } from '../../input/values';
import type { FormValues } from '../call';
import type { ThisBrowser } from '../this-browser';

export interface Context {
  /** The call's data as it was written, without its targets. */
  data: PlainMap;
  complain: Complain;
  hass: HomeAssistant;
  browser: ThisBrowser;
  /** Runs a call as a part of this one, and rejects if it fails. */
  runStep(call: unknown): Promise<void>;
  /** Starts actions and reports their faults. They count towards the limit on depth only if `nested`. */
  start(actions: unknown, how?: { form?: FormValues; nested?: boolean }): Promise<void>;
}

export interface Service {
  /** What its data may hold. Without a table it takes anything. */
  parameters?: OptionTable;
  run(context: Context): unknown;
}

/** A service whose parameters are read by a table. */
export function service<Table extends OptionTable>(
  parameters: Table,
  run: (options: ConfigOf<Table>, context: Context) => unknown,
): Service {
  return {
    parameters,
    run(context) {
      const { data, complain } = context;
      checkKeys(parameters, data, complain);
      return run(readTable(parameters, data, complain), context);
    },
  };
}
