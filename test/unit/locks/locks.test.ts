import { afterEach, describe, expect, it, vi } from 'vitest';
import { readTable } from '../../../src/input/read-table';
import { accessOf } from '../../../src/locks/access';
import { attemptsOf } from '../../../src/locks/attempts';
import { LOCK_OPTIONS } from '../../../src/locks/options';

const admin = { name: 'Ada', is_admin: true };
const guest = { name: 'Gus', is_admin: false };

function read(written: Record<string, unknown>) {
  const complaints: string[] = [];
  const config = readTable(LOCK_OPTIONS, written, (what, mend, part) => complaints.push(`${part}: ${what} ${mend}`));
  return { config, complaints };
}

/** The code that the user is asked for, or the word for why there is none. */
function demandOn(user: typeof admin, written: Record<string, unknown>) {
  const access = accessOf(read(written).config, user);
  return typeof access === 'string' ? access : access.code;
}

describe('which rule applies', () => {
  it.each([
    [{}, 'free', 'blocked'],
    [{ permissive: true }, 'free', 'free'],
    [{ locks: [{ code: 1 }] }, 'free', '1'],
    [{ locks: [{ pin: 0, admins: true }] }, '0', '0'],
    [{ locks: [{ code: 1, users: ['Ada'] }] }, '1', 'blocked'],
    [{ locks: [{ code: 1, users: 'Gus', admins: true }] }, '1', '1'],
    [{ locks: [{ code: 1, except: ['Gus'], admins: true }] }, '1', 'blocked'],
    [{ locks: [{ code: 1, except: ['Gus'] }, { code: 2 }] }, 'free', '2'],
    [{ locks: [{ code: 1, active: false }] }, 'free', 'free'],
    [{ locks: [{ code: 1, active: 'False' }, { code: 2 }, { code: 3 }] }, 'free', '2'],
  ])('%j asks %s of an administrator and %s of a guest', (written, ofAdmin, ofGuest) => {
    expect([demandOn(admin, written), demandOn(guest, written)]).toEqual([ofAdmin, ofGuest]);
  });
});

describe('a rule with a mistake', () => {
  it('still demands a code when its own cannot be read', () => {
    const { config, complaints } = read({ locks: [{ code: { a: 1 } }] });
    expect(config.locks[0]?.code).toBe('\0');
    expect(complaints).toEqual(['locks, code: Its value cannot be read. Write text.']);
  });

  it('has a misspelt key named', () => {
    expect(read({ locks: [{ cdoe: 1 }] }).complaints).toEqual([
      'locks, cdoe: There is no such option. Did you mean "code"?',
    ]);
  });
});

describe('wrong codes', () => {
  afterEach(() => vi.useRealTimers());
  const rule = read({ locks: [{ code: 1, retry_delay: '2s', max_retries: 2 }] }).config.locks[0]!;

  it('earn the short wait, and the last one the long wait', () => {
    vi.useFakeTimers();
    const attempts = attemptsOf({});
    attempts.failed(rule);
    expect(attempts.secondsToWait).toBe(2);
    vi.advanceTimersByTime(2000);
    expect(attempts.secondsToWait).toBe(0);
    attempts.failed(rule);
    expect(attempts.secondsToWait).toBe(30);
  });

  it('are forgotten after the right one', () => {
    vi.useFakeTimers();
    const attempts = attemptsOf({});
    attempts.failed(rule);
    attempts.passed();
    attempts.failed(rule);
    expect(attempts.secondsToWait).toBe(2);
  });

  it('are counted apart for each key', () => {
    attemptsOf('door').failed(rule);
    expect([attemptsOf('door').secondsToWait > 0, attemptsOf('gate').secondsToWait]).toEqual([true, 0]);
  });
});
