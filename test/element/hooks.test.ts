import { fixture } from '@open-wc/testing-helpers';
import { expect, test } from 'vitest';
import { defineElement, onDefined } from '../../src/ha/core/define';
import { hookMethod } from '../../src/ha/core/hooks';
import { currentProblems } from '../../src/problems';

const earlyDefine = CustomElementRegistry.prototype.define;

const problemsAt = (place: string) => currentProblems().filter(({ where }) => where.includes(place));

class Drawing extends HTMLElement {
  draw(text: string) {
    return (this.textContent = text);
  }
}

test("a hook that throws is reported, and the element's own work goes on", async () => {
  hookMethod('test-throwing', 'draw', { before: () => JSON.parse('{') });
  customElements.define('test-throwing', class extends Drawing {});
  const element = await fixture<Drawing>('<test-throwing></test-throwing>');
  expect(element.draw('drawn')).toBe('drawn');
  expect(problemsAt('test-throwing')).toHaveLength(1);
});

test('a renamed method is reported', () => {
  customElements.define('test-renamed', class extends Drawing {});
  hookMethod('test-renamed', 'paint', {});
  expect(problemsAt('test-renamed')[0]?.what).toBe('The method no longer exists.');
});

test('a replaced plugin is named, and nothing throws, whichever of us defines the tag first', () => {
  customElements.define('test-theirs-first', class extends HTMLElement {});
  expect(defineElement('test-theirs-first', class extends HTMLElement {}, 'Early plugin')).toBe(false);

  const ours = class extends HTMLElement {};
  expect(defineElement('test-ours-first', ours, 'Late plugin')).toBe(true);
  customElements.define('test-ours-first', class extends HTMLElement {});
  expect(customElements.get('test-ours-first')).toBe(ours);
  expect(problemsAt(' plugin').map(({ where }) => where)).toEqual(['Early plugin', 'Late plugin']);
});

test('a hook is in place as soon as its element is defined, and says so if it came late', async () => {
  const seen: unknown[] = [];
  for (const tag of ['test-prompt', 'test-late']) onDefined(tag, (_, late) => seen.push([tag, Boolean(late)]));
  customElements.define('test-prompt', class extends Drawing {});
  expect(seen).toEqual([['test-prompt', false]]);

  // As a plugin does that took the method before we were loaded.
  earlyDefine.call(customElements, 'test-late', class extends Drawing {});
  await expect
    .poll(() => seen)
    .toEqual([
      ['test-prompt', false],
      ['test-late', true],
    ]);
});
