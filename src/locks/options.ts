// The options that the lock spark and the action `locked_action` share.
import { duration, flag, label, listOf, mapOf, number, text } from '../input/kinds';
import type { ConfigOf, Kind, OptionTable } from '../input/option-table';
import { checkKeys } from '../input/read-table';
import { isMap } from '../input/values';

/** Nobody can type this. */
const NO_CODE_FITS = '\0';

/** A code that cannot be read keeps its lock shut. */
const code: Kind<string> = { ...label, read: (written, complain) => label.read(written, complain) ?? NO_CODE_FITS };

const QUESTION_OPTIONS = { title: { kind: label }, text: { kind: label } } satisfies OptionTable;
const question = mapOf(QUESTION_OPTIONS, 'text');

/** `true` asks in Home Assistant's own words. */
const confirmation: typeof question = {
  ...question,
  read(written, complain) {
    if (typeof written === 'boolean') return written ? {} : undefined;
    return question.read(written, complain);
  },
};

const RULE_OPTIONS = {
  active: { kind: flag, default: true },
  code: { kind: code, oldNames: ['pin'] },
  confirmation: { kind: confirmation },
  users: { kind: listOf(text), default: [] },
  except: { kind: listOf(text), default: [] },
  admins: { kind: flag, default: false },
  retry_delay: { kind: duration, default: 0 },
  max_retries: { kind: number },
  max_retries_delay: { kind: duration, default: 30_000 },
} satisfies OptionTable;

export type LockRule = ConfigOf<typeof RULE_OPTIONS>;

const ruleOrCode = mapOf(RULE_OPTIONS, 'code');

/** A misspelt `code` would leave the lock open to a tap, so the keys are checked. */
const rule: Kind<LockRule> = {
  ...ruleOrCode,
  read(written, complain) {
    if (isMap(written)) checkKeys(RULE_OPTIONS, written, complain);
    return ruleOrCode.read(written, complain);
  },
};

const CODE_DIALOG_OPTIONS = {
  title: { kind: label },
  submit_text: { kind: label },
  cancel_text: { kind: label },
} satisfies OptionTable;

export const LOCK_OPTIONS = {
  locks: { kind: listOf(rule), default: [] },
  permissive: { kind: flag, default: false },
  code_dialog: { kind: mapOf(CODE_DIALOG_OPTIONS, 'title') },
  /** For the action that follows. */
  entity: { kind: text },
} satisfies OptionTable;

export type LocksConfig = ConfigOf<typeof LOCK_OPTIONS>;
