import type { HomeAssistant } from '../../ha/core/types';
import type { Options } from '../../input/options';
import type { PlainMap } from '../../input/values';
import type { BrowserMod } from '../api';
import type { FormValues } from '../call';

export interface Context {
  data: PlainMap;
  options: Options;
  hass: HomeAssistant;
  api: BrowserMod;
  /** Runs a call as a part of this one, and rejects if it fails. */
  nested(call: unknown): Promise<void>;
  /** Starts actions and reports their faults. They count towards the limit on depth only if `nested`. */
  start(actions: unknown, form?: FormValues, nested?: boolean): Promise<void>;
}

export type Service = (context: Context) => unknown;
