import { describe, expect, test, vi } from 'vitest';
import {
  askForCode,
  callWS,
  click,
  errorOf,
  js,
  key,
  mouse,
  nested,
  note,
  part,
  pass,
  problems,
  root,
  seen,
  setState,
  show,
  tap,
} from './stage';

const entity = 'light.desk';
const tapped = async (tap_action: unknown, rest = {}) => {
  const card = await show({ entity, tap_action, ...rest });
  await tap(card);
  return card;
};

describe('what Home Assistant is asked to do', () => {
  test.each([
    ['switch.pump', { action: 'toggle', entity: 'switch.pump' }],
    ['humidifier.cellar', { action: 'toggle', entity: 'humidifier.cellar' }],
    ['cover.gate', { action: 'more-info', entity: 'cover.gate' }],
    [
      'input_button.bell',
      { action: 'perform-action', perform_action: 'input_button.press', target: { entity_id: 'input_button.bell' } },
    ],
  ])('the default tap of %s', async (id, action) => {
    await tap(await show({ entity: id }));
    expect(seen.actions).toEqual([action]);
  });

  const call = { action: 'perform-action', perform_action: 'light.turn_on' };
  test.each([
    [
      { action: 'toggle', entity: 'fan.attic', stray: js('missing.name') },
      { action: 'toggle', entity: 'fan.attic' },
    ],
    [
      { action: 'navigate', navigation_path: js('"/" + entity.state'), navigation_replace: true },
      { action: 'navigate', navigation_path: '/on', navigation_replace: true },
    ],
    [
      { action: 'url', url_path: '/local/a.html' },
      { action: 'url', url_path: '/local/a.html' },
    ],
    [
      { action: 'assist', pipeline_id: 'preferred', start_listening: true },
      { action: 'assist', pipeline_id: 'preferred', start_listening: true },
    ],
    [
      { action: 'call_service', service: 'light.turn_on', service_data: { entity_id: 'entity' } },
      { ...call, data: { entity_id: entity } },
    ],
    [
      { ...call, service: 'a.b', data: { level: js('2 * 3') }, service_data: { level: 1 } },
      { ...call, data: { level: 6 } },
    ],
    [
      { ...call, target: { entity_id: 'entity' } },
      { ...call, target: { entity_id: 'entity' } },
    ],
    [{ action: 'light.turn_on' }, call],
    [
      { action: 'fire-dom-event', mine: [js('entity.state'), '[[[[ later ]]]]'] },
      { action: 'fire-dom-event', mine: ['on', '[[[ later ]]]'] },
    ],
    [js('{ action: "more-info" }'), { action: 'more-info', entity }],
    [{ action: js('"More_Info"') }, { action: 'more-info', entity }],
    ['Toggle', { action: 'toggle', entity }],
    [[{ action: 'toggle' }], { action: 'toggle', entity }],
  ])('%j', async (written, sent) => {
    await tapped(written);
    expect(seen.actions).toEqual([sent]);
  });

  test.each([[{ action: 'none' }], [{ navigation_path: '/a' }], [js('undefined')], [null]])(
    '%j does nothing',
    async (written) => {
      const card = await tapped(written);
      expect(seen.actions).toEqual([]);
      expect(part(card).className).toContain('disabled');
    },
  );

  test('an unknown action does nothing, and the nearest is named', async () => {
    await tapped({ action: 'navigat' });
    expect(seen.actions).toEqual([]);
    expect(problems()).toContain('There is no action "navigat". Use navigate.');
  });

  test("an action's templates wait for the gesture, and see the variables of the last render", async () => {
    const variables = { count: js('this.count = (this.count ?? 0) + 1') };
    const card = await show({ variables, name: js('variables.count'), tap_action: note('variables.count') });
    expect(seen.notes).toEqual([]);
    await tap(card);
    await tap(card);
    expect(seen.notes).toEqual([1, 1]);
  });

  test('a failing action says so in a toast, and the card stays', async () => {
    const card = await tapped(note('nothing.here'));
    expect(seen.toasts[0].message).toContain('tap_action.javascript: ReferenceError: nothing is not defined');
    expect(errorOf(card)).toBeUndefined();
  });
});

describe('gestures', () => {
  const all = { tap_action: note('"tap"'), hold_action: note('"hold"'), double_tap_action: note('"double"') };
  const momentary = { entity, press_action: note('"press"'), release_action: note('"release"') };

  test('a tap waits for a second one only if there is a double tap', async () => {
    const card = await show(all);
    await tap(card);
    await pass(249);
    expect(seen.notes).toEqual([]);
    await pass(1);
    await tap(card);
    await tap(card);
    await pass(1000);
    expect(seen.notes).toEqual(['tap', 'double']);
  });

  test('a double tap may begin on the card and end on its icon, but not on another card', async () => {
    const card = await show({ ...all, entity, icon_double_tap_action: note('"icon double"') });
    const other = await show(all);
    await tap(card);
    await tap(card, 'icon');
    await pass(1000);
    expect(seen.notes).toEqual(['icon double']);
    await tap(card);
    await tap(other);
    await pass(1000);
    expect(seen.notes).toEqual(['icon double', 'tap', 'tap']);
  });

  test('a hold fires on release, after half a second', async () => {
    const card = await show({ ...all, double_tap_action: 'none' });
    await click(part(card), 499);
    await click(part(card), 500);
    expect(seen.notes).toEqual(['tap', 'hold']);
  });

  test('a mouse may wander over the card during a hold', async () => {
    const card = part(await show({ ...all, double_tap_action: 'none' }));
    mouse(card, 'mousedown', { clientX: 10 });
    mouse(card, 'mousemove', { clientX: 90 });
    await pass(500);
    mouse(card, 'mouseup');
    mouse(card, 'click');
    expect(seen.notes).toEqual(['hold']);
  });

  test.each([
    [undefined, 7],
    [js('3'), 3],
  ])('a hold repeats, with the limit %s', async (repeat_limit, times) => {
    const card = await show({ ...all, hold_action: { ...note('"hold"'), repeat: '100', repeat_limit } });
    await click(part(card), 1250);
    await pass(1000);
    expect(seen.notes).toEqual(Array(times).fill('hold'));
  });

  test('press and release follow the left button, and replace the default tap', async () => {
    const card = await show(momentary);
    expect(mouse(part(card), 'contextmenu')).toBe(false);
    mouse(part(card), 'mousedown', { button: 2 });
    expect(seen.notes).toEqual([]);
    await tap(card);
    expect(seen.notes).toEqual(['press', 'release']);
    expect(seen.actions).toHaveLength(2);
  });

  test.each<[string, (card: Element) => unknown]>([
    ['the mouse is let go elsewhere', () => mouse(document.body, 'mouseup')],
    ['the window loses focus', () => window.dispatchEvent(new Event('blur'))],
    ['the card leaves the page', (card) => card.remove()],
  ])('a press is released when %s', async (_, interrupt) => {
    const card = await show(momentary);
    mouse(part(card), 'mousedown');
    interrupt(card);
    expect(seen.notes).toEqual(['press', 'release']);
  });

  test('a hold goes on repeating when its card is moved', async () => {
    const card = await show({ hold_action: { ...note('"hold"'), repeat: 100 } });
    mouse(part(card), 'mousedown');
    await pass(600);
    card.remove();
    root.append(card);
    await pass(200);
    mouse(part(card), 'mouseup');
    await pass(200);
    expect(seen.notes).toHaveLength(3);
  });

  test("a mouse that went down on the icon and comes up beside it makes no press of the card's", async () => {
    const card = await show({ ...momentary, icon_tap_action: note('"icon"') });
    mouse(part(card, 'icon'), 'mousedown');
    mouse(part(card), 'mouseup');
    mouse(part(card), 'click');
    expect(seen.notes).toEqual(['release']);
  });

  test('press beside tap is refused', async () => {
    expect(errorOf(await show({ ...momentary, tap_action: 'toggle' }))).toContain('cannot be combined');
  });

  test('an icon with any action takes all gestures', async () => {
    const card = await show({ entity, tap_action: note('"card"'), icon_hold_action: note('"icon"') });
    await tap(card, 'icon');
    await click(part(card, 'icon'), 500);
    await tap(card, 'name');
    expect(seen.notes).toEqual(['icon', 'card']);
  });

  test('a tap on an icon acts once after its actions have gone, and once after they are back', async () => {
    await setState(entity, 'on');
    const icon_tap_action = { ...note('"icon"'), action: js('entity.state === "on" ? "javascript" : "none"') };
    const card = await show({ entity, tap_action: note('"card"'), icon_tap_action });
    await tap(card, 'icon');
    await setState(entity, 'off');
    await tap(card, 'icon');
    await setState(entity, 'on');
    await tap(card, 'icon');
    expect(seen.notes).toEqual(['icon', 'card', 'icon']);
  });

  test('an icon can be pressed and released while the card is tapped', async () => {
    const card = await show({
      entity,
      tap_action: note('"card"'),
      icon_press_action: note('"press"'),
      icon_release_action: note('"release"'),
    });
    await tap(card, 'icon');
    await tap(card);
    expect(seen.notes).toEqual(['press', 'release', 'card']);
  });

  test("a nested card's input skips its parent, and reaches what holds the parent", async () => {
    const card = await show({
      tap_action: note('"outer"'),
      custom_fields: { inner: nested({ tap_action: note('"inner"') }) },
    });
    const around = vi.fn();
    root.addEventListener('click', around, { once: true });
    await tap(card._cards.inner);
    expect(seen.notes).toEqual(['inner']);
    expect(around).toHaveBeenCalledOnce();
  });

  test('Enter and Space tap, Shift holds and Ctrl double-taps', async () => {
    const card = part(await show(all));
    for (const init of [{}, { repeat: true }, { shiftKey: true }, { ctrlKey: true }]) await key(card, 'Enter', init);
    await key(card, ' ');
    await key(card, 'a');
    await key(part(await show({ tap_action: note('"only tap"') })), 'Enter', { shiftKey: true });
    await key(part(await show({ ...all, disable_kbd: true })), 'Enter');
    expect(seen.notes).toEqual(['tap', 'hold', 'double', 'tap', 'only tap']);
  });

  test("a key, or a screen reader's click, presses and releases", async () => {
    const card = part(await show(momentary));
    await key(card, ' ');
    expect(seen.notes).toEqual(['press']);
    await key(card, ' ', {}, 'keyup');
    card.click();
    expect(seen.notes).toEqual(['press', 'release', 'press', 'release']);
  });
});

describe('around an action', () => {
  const PIN = { codeFormat: 'number' };
  const PASSWORD = { title: 'Password', inputLabel: 'Password', inputType: 'password' };

  test("the action's confirmation wins over the card's", async () => {
    const confirmation = { text: js('`Switch ${entity.attributes.friendly_name}?`'), exemptions: { user: 'u2' } };
    await tapped('toggle', { confirmation });
    await tapped({ action: 'toggle', confirmation: { text: 'Mine' } }, { confirmation });
    await tapped({ action: 'toggle', confirmation: false });
    expect(seen.actions.map((action) => action.confirmation)).toEqual([
      { text: 'Switch Desk?', exemptions: [{ user: 'u2' }] },
      { text: 'Mine' },
      undefined,
    ]);
  });

  test.each([
    [{ pin: '0420', success_message: 'In' }, '0420', PIN, 1, ['In']],
    [{ pin: '0420' }, '420', PIN, 0, ['Wrong PIN. Nothing was done.']],
    [{ pin: 420, password: 'moss' }, '420', PIN, 1, []],
    [{ password: js('"mo" + "ss"'), failure_message: 'No' }, 'Moss', PASSWORD, 0, ['No']],
    [{ password: 'moss' }, null, PASSWORD, 0, []],
  ])('protect %j, answered %j', async (protect, answer, dialog, sent, toasts) => {
    askForCode.mockResolvedValue(answer);
    const card = await tapped({ action: 'toggle', protect });
    expect(askForCode).toHaveBeenLastCalledWith(card, dialog);
    expect(seen.actions).toHaveLength(sent);
    expect(seen.toasts.map(({ message }) => message)).toEqual(toasts);
  });

  test("an action's protect merges over the card's, and an empty PIN lifts it", async () => {
    const protect = { pin: '1', failure_message: 'No' };
    askForCode.mockResolvedValue('1');
    await tapped({ action: 'toggle', protect: { pin: '2' } }, { protect });
    await tapped({ action: 'more-info', protect: { pin: '' } }, { protect });
    expect(seen.toasts).toEqual([{ message: 'No' }]);
    expect(seen.actions).toEqual([{ action: 'more-info', entity }]);
  });

  test("a sequence's haptic leaves its steps Home Assistant's own", async () => {
    const feel = (event: Event) =>
      root.dispatchEvent(
        new CustomEvent('haptic', {
          detail: (event as CustomEvent).detail.config.tap_action.action,
          bubbles: true,
          composed: true,
        }),
      );
    root.addEventListener('hass-action', feel);
    await tapped({ action: 'multi-actions', actions: ['toggle'], haptic: 'heavy' });
    root.removeEventListener('hass-action', feel);
    expect(seen.haptics).toEqual(['heavy', 'toggle']);
  });

  test('a question that is never answered silences no later haptic', async () => {
    const feel = (detail: string) => window.dispatchEvent(new CustomEvent('haptic', { detail }));
    const felt: string[] = [];
    root.addEventListener('hass-action', () => feel('warning'), { once: true });
    await tapped({ action: 'toggle', haptic: 'none', confirmation: true });
    window.addEventListener('haptic', (event) => felt.push((event as CustomEvent).detail), { once: true });
    feel('light');
    expect(felt).toEqual(['light']);
  });

  test('a sound plays from an address or from the media library', async () => {
    const played: string[] = [];
    vi.spyOn(HTMLMediaElement.prototype, 'play').mockImplementation(async function (this: HTMLMediaElement) {
      played.push(new URL(this.src).pathname);
    });
    callWS.mockResolvedValue({ url: '/media/ding.mp3' });
    await tapped({ action: 'toggle', sound: '/local/tick.mp3', confirmation: true });
    await tapped({ action: 'toggle', sound: 'media-source://media_source/local/ding.mp3' });
    expect(played).toEqual(['/local/tick.mp3', '/media/ding.mp3']);
  });

  test('toasts come from the action and from the helpers', async () => {
    const action = { text: 'Back', action: js('() => note("back")') };
    await tapped({
      action: 'toast',
      toast: { message: js('entity.state'), duration: '900', dismissable: false, action },
    });
    await tapped(note('helpers.toastMessage("one") ?? helpers.toast({ message: "two", duration: 5 })'));
    seen.toasts[0].action.action();
    expect(seen.toasts).toMatchObject([
      { message: 'on', duration: 900, dismissable: false, action: { text: 'Back' } },
      { message: 'one' },
      { message: 'two', duration: 5 },
    ]);
    expect(seen.notes).toContain('back');
  });
});

describe('multi-actions', () => {
  const run = (actions: unknown, rest = {}) => tapped({ action: 'multi-actions', actions }, rest);

  test.each([2000, '2000', '2s', '00:00:02', { seconds: 2 }, js('"2 seconds"')])(
    'a delay of %j shows the spinner, and the next step reads the new state',
    async (delay) => {
      const card = await run([note('entity.state'), { delay }, note('entity.state')]);
      await setState(entity, 'off');
      await pass(1999);
      expect([seen.notes, Boolean(part(card, 'spinner'))]).toEqual([['on'], true]);
      await pass(1);
      expect([seen.notes, part(card, 'spinner')]).toEqual([['on', 'off'], null]);
    },
  );

  test('a sequence that starts or ends while the spinner stays causes no render', async () => {
    const second = { action: 'multi-actions', actions: [{ delay: '2s' }] };
    const card = await run([{ delay: '1s' }, second], { name: js('note("render")') });
    seen.notes.length = 0;
    await pass(2999);
    expect([seen.notes, Boolean(part(card, 'spinner'))]).toEqual([[], true]);
    await pass(1);
    expect([seen.notes, part(card, 'spinner')]).toEqual([['render'], null]);
  });

  test('wait_completion goes on when its template is true, or at its timeout', async () => {
    await run([
      { wait_completion: js('states["light.desk"].state === "off"') },
      note('1'),
      { wait_completion: js('false'), timeout: '3s' },
      note('2'),
    ]);
    await pass(5000);
    await setState(entity, 'off');
    expect(seen.notes).toEqual([]);
    await pass(3999);
    expect(seen.notes).toEqual([1]);
    await pass(1);
    expect(seen.notes).toEqual([1, 2]);
  });

  test('steps take no confirmation, protection or haptic of their own', async () => {
    await run(js('[{ action: "toggle", confirmation: true, protect: { pin: "1" }, haptic: "heavy" }] '));
    expect(seen.actions[1]).toEqual({ action: 'toggle', entity });
    expect(seen.haptics).toEqual([]);
  });

  test('they go on when the card leaves the page, with the states of now', async () => {
    const toast = { action: 'toast', toast: { message: js('entity.state') } };
    (await run([{ wait_completion: js('entity.state === "off"') }, { delay: 100 }, 'toggle', toast])).remove();
    await pass(5000);
    expect(seen.actions).toHaveLength(1);
    await setState(entity, 'off');
    await pass(600);
    expect([seen.actions[1], seen.toasts, vi.getTimerCount()]).toEqual([
      { action: 'toggle', entity },
      [{ message: 'off' }],
      0,
    ]);
  });

  test('a sequence that runs itself is refused at once', async () => {
    const again = js('this._config.tap_action');
    await run([again, again]);
    expect(seen.toasts).toHaveLength(1);
    expect(seen.toasts[0].message).toContain('more than 25 deep');
    await tapped(note('"still works"'));
    expect(seen.notes).toEqual(['still works']);
  });
});

describe('locks and spinners', () => {
  const locked = (lock: object) => show({ tap_action: note('"tap"'), lock: { enabled: js('true'), ...lock } });

  test('a lock opens for its duration', async () => {
    const card = await locked({ duration: '2', unlock: 'Hold', unlock_icon: 'mdi:key' });
    const look = () => [
      part(card, 'overlay').style.pointerEvents,
      part(card, 'lock').getAttribute('icon'),
      part(card, 'lock').className,
    ];
    await tap(card, 'overlay');
    expect(look()).toEqual(['', 'mdi:lock-outline', '']);
    await click(part(card, 'overlay'), 500);
    expect(look()).toEqual(['none', 'mdi:key', 'hidden']);
    await pass(2000);
    expect(look()).toEqual(['', 'mdi:lock-outline', '']);
    expect(seen.notes).toEqual([]);
  });

  test('each refusal ends the blinking three seconds later', async () => {
    const card = await locked({ exemptions: [] });
    for (const pause of [1000, 2500, 499]) await tap(card, 'overlay').then(() => pass(pause));
    expect(part(card, 'lock').className).toBe('invalid');
    await pass(1);
    expect(part(card, 'lock').className).toBe('');
  });

  test('a lock that is switched off and on again is shut', async () => {
    const card = await locked({ enabled: js(`states['${entity}'].state === 'on'`) });
    await tap(card, 'overlay');
    await setState(entity, 'off');
    await setState(entity, 'on');
    expect([part(card, 'overlay').style.pointerEvents, vi.getTimerCount()]).toEqual(['', 0]);
  });

  test('opening and closing a lock runs no scripts, and a render meanwhile keeps it open', async () => {
    const card = await show({ entity, name: js('note(0)'), lock: { enabled: true } });
    const look = () => [part(card, 'overlay').style.pointerEvents, part(card, 'lock').className, seen.notes.length];
    await tap(card, 'overlay');
    expect(look()).toEqual(['none', 'hidden', 1]);
    await setState(entity, 'off');
    expect(look()).toEqual(['none', 'hidden', 2]);
    await pass(5000);
    expect(look()).toEqual(['', '', 2]);
    await setState(entity, 'on');
    expect(look()).toEqual(['', '', 3]);
  });

  test.each([
    [[{ user: 'u1' }], 'hidden'],
    [{ username: 'Robin' }, 'hidden'],
    [[{ user: 'u2' }], 'invalid'],
    [[], 'invalid'],
  ])('with the exemptions %j the lock is %s', async (exemptions, className) => {
    const card = await locked({ exemptions });
    await tap(card, 'overlay');
    expect(part(card, 'lock').className).toBe(className);
  });

  test('the keyboard opens a lock first, and never gets past a refusal or a spinner', async () => {
    const cards = [
      await locked({}),
      await locked({ exemptions: [] }),
      await show({ tap_action: note('"busy"'), spinner: js('true') }),
    ];
    for (const card of [...cards, ...cards]) await key(part(card), 'Enter');
    cards.slice(1).forEach((card) => part(card).click());
    expect(seen.notes).toEqual(['tap']);
  });
});
