import { describe, expect, it } from 'vitest';
import {
  actionsIn,
  hasTarget,
  readCall,
  replaceThis,
  withFormValues,
  type ServiceCall,
} from '../../../src/browser/call';
import { isTrusted } from '../../../src/browser/event-commands';
import { THEME_OPTIONS, themeChoice } from '../../../src/browser/services/theme';
import { reaches, targetsOfEvent } from '../../../src/browser/targets';
import { reportOptionsOf } from '../../../src/input/complaints';
import { copyConfig } from '../../../src/input/copy';
import { readTable } from '../../../src/input/read-table';
import { currentProblems } from '../../../src/problems';

describe('an action', () => {
  const data = { tag: 'a' };

  it.each([
    { service: 'browser_mod.close_popup', data },
    { action: 'browser_mod.close_popup', service: 'light.toggle', service_data: data },
    { action: 'call-service', service: 'close_popup', data },
    { action: 'Call_Service', service: ' Browser_Mod.Close-Popup ', data },
    { action: 'perform-action', perform_action: 'browser_mod.close_popup', data },
    { service: 'browser_mod.close_popup', tag: 'a' },
    { service: 'browser_mod.close_popup', data: null, tag: 'a' },
    { action: 'fire-dom-event', browser_mod: { service: 'close_popup', data } },
  ])('means the same when written as %j', (written) => {
    expect(actionsIn(written).map(readCall)).toEqual([{ domain: 'browser_mod', service: 'close_popup', data }]);
  });

  it('may name its entity beside the service', () => {
    expect(readCall({ service: 'fan.toggle', entity_id: 'fan.a' })).toEqual({
      domain: 'fan',
      service: 'toggle',
      data: {},
      target: { entity_id: 'fan.a' },
    });
  });

  it.each([
    [{ action: 'Toggle', entity: 'fan.a' }, 'toggle'],
    [{ action: 'more_info', entity: 'fan.a' }, 'more-info'],
    [{ action: 'navigate', navigation_path: '/a' }, 'navigate'],
  ])("may be a card's own: %j", (written, action) => {
    expect(readCall(written)).toEqual({ cardAction: { ...written, action } });
  });

  it.each([
    [{ command: 'popup' }, /Browser Mod 1/],
    [{ data }, /names no service/],
    [{ service: 'popup', data: 'title' }, /not a map/],
  ])('is refused in words as %j', (written, message) => expect(() => readCall(written)).toThrow(message));
});

describe('form values', () => {
  const merged = (service: string) =>
    withFormValues(readCall({ service, data: { code: 'own', a: 1 } }) as ServiceCall, { code: '007' }).data;

  it('win over the data of an action', () => expect(merged('lock.unlock')).toEqual({ code: '007', a: 1 }));
  it('never replace a script', () => expect(merged('javascript')).toEqual({ code: 'own', form_code: '007', a: 1 }));
});

describe('targets', () => {
  const hass: any = {
    user: { id: 'u1' },
    states: { 'person.me': { attributes: { user_id: 'u1' } } },
    devices: { d1: { identifiers: [['browser_mod', 'hall']] } },
  };

  it.each([
    {},
    { browser_id: ' hall' },
    { browser_id: ['x', 'd1'] },
    { user_id: 'person.me' },
    { browser_id: 'x', user_id: ['u1'] },
  ])('%j reaches this browser', (data) => expect(reaches(data, 'hall', hass)).toBe(true));

  it.each([
    [{ service: 'browser_mod.refresh', data: { label_id: 'wall' } }, false],
    [{ service: 'refresh', data: { entity_id: 'light.other_screen' } }, false],
    [{ service: 'refresh', target: { browser_id: 'other' } }, false],
    [{ service: 'refresh', target: { browser_id: 'hall' } }, true],
    [{ service: 'refresh', browser_id: 'hall', data: { floor_id: 'top' } }, true],
    [{ service: 'browser_mod.more_info', data: { entity_id: 'sun.sun' } }, true],
    [{ service: 'light.turn_on', target: { label_id: 'wall' } }, true],
  ])('the event %j reaches this browser: %s', (event, expected) =>
    expect(reaches(targetsOfEvent(event), 'hall', hass)).toBe(expected),
  );

  it.each([
    { browser_id: [] },
    { browser_id: null },
    { user_id: '' },
    { browser_id: 'constructor' },
    { area_id: 'attic' },
  ])('%j reaches nobody', (data) => expect(reaches(data, 'hall', hass)).toBe(false));

  it('left empty in a browser call mean this browser', () => expect(hasTarget({ browser_id: null })).toBe(false));

  it('have THIS replaced only at the top of the data', () => {
    const data = { browser_id: 'THIS', user_id: ['THIS'], more: { browser_id: 'THIS' } };
    expect(replaceThis(data, { browser_id: 'hall', user_id: 'u1' })).toEqual({ ...data, browser_id: 'hall' });
  });
});

describe('set_theme', () => {
  const complain = reportOptionsOf('set_theme');
  const choice = (data: Record<string, unknown>) =>
    themeChoice(readTable(THEME_OPTIONS, data, complain), ['Night Sky'], complain);

  it.each([
    [
      { theme: 'night sky', dark: true },
      { theme: 'Night Sky', dark: true },
    ],
    [
      { theme: 'Auto', dark: 'Light' },
      { theme: '', dark: false },
    ],
    [
      { primaryColor: ['0', 15, 255], accentColor: 'AA00cc' },
      { primaryColor: '#000fff', accentColor: '#AA00cc' },
    ],
    [{ theme: null, primaryColor: null }, {}],
  ])('reads %j', (data, expected) => expect(choice(data)).toStrictEqual(expected));

  it('names the nearest theme, and changes nothing', () => {
    expect(choice({ theme: 'Nigt Sky' })).toStrictEqual({});
    expect(currentProblems().map(({ mend }) => mend)).toContain('Did you mean "Night Sky"?');
  });
});

describe('the data of a call', () => {
  it('keeps __proto__ as a key', () => {
    const copy = copyConfig(JSON.parse('{"__proto__": {"title": "x"}}'), 'test');
    expect([Object.keys(copy), copy.title]).toEqual([['__proto__'], undefined]);
  });

  it('is refused if it contains itself', () => {
    const loop: Record<string, unknown> = {};
    loop.again = loop;
    expect(() => copyConfig(loop, 'test')).toThrow(/more than 100 levels/);
  });
});

describe('a command event', () => {
  const users = [
    { id: 'admin', group_ids: ['system-admin'] },
    { id: 'guest', group_ids: ['system-users'] },
  ];
  const hass: any = { user: { id: 'me' }, callWS: async () => users };

  it.each([
    ['a script that a guest started', 'LOCAL', 'guest', true],
    ["an administrator's phone", 'REMOTE', 'admin', true],
    ["a guest's phone", 'REMOTE', 'guest', false],
  ])('from %s', async (_, origin, user_id, trusted) => {
    expect(await isTrusted({ data: {}, origin, context: { user_id } }, hass)).toBe(trusted);
  });
});
