// The templates of generated forges, by the type of their result.
import fc, { type Arbitrary } from 'fast-check';
import { mapOf, oneOf, text, weighted, type Keys } from './choices';
import { entityId } from './home';

export const condition: Arbitrary<string> = weighted(
  [4, text`is_state('${oneOf('light.desk', 'light.hall', 'switch.pump')}', '${oneOf('on', 'off')}')`],
  [2, text`states('${oneOf('sensor.warmth', 'sensor.battery')}') | float(0) > 20`],
  [1, text`has_value('${entityId}')`],
  [1, oneOf("is_state(config.entity | default('switch.pump'), 'on')")],
);

const quoted = (value: unknown) => JSON.stringify(value).replaceAll('"', "'").replaceAll('}}', '} }');

/** A template that gives one of two values, written as Python would. */
export const either = (value: Arbitrary<unknown>): Arbitrary<string> =>
  text`{{ ${value.map(quoted)} if ${condition} else ${value.map(quoted)} }}`;

export const plainOrEither = (value: Arbitrary<unknown>): Arbitrary<unknown> => fc.oneof(value, either(value));

export const flag: Arbitrary<unknown> = weighted<unknown>(
  [5, text`{{ ${condition} }}`],
  [1, text`{% if ${condition} %}${oneOf('True', 'False', 'true', 'no')}{% endif %}`],
  [1, text`{{ ${oneOf('1', "'on'")} if ${condition} else ${oneOf('0', 'none')} }}\n`],
  [2, fc.boolean()],
);

export const colour = plainOrEither(oneOf('red', 'green', 'amber'));
export const icon = plainOrEither(oneOf('mdi:fan', 'mdi:star', 'mdi:home'));

export const entity: Arbitrary<unknown> = weighted<unknown>(
  [5, entityId],
  [2, either(entityId)],
  [1, oneOf("{{ config.entity | default('light.hall') }}")],
);

/** Billets and macros are not always defined, and so have a way out. */
export const words: Arbitrary<string> = weighted(
  [2, oneOf('Plain', '__ui.common.close__', 'A __no.such.key__', "{{ '__ui.common.save__' }} it")],
  [4, text`Is {{ states('${entityId}') }}`],
  [2, text`{{ states('${entityId}') }}`],
  [1, text`{{ state_attr('${entityId}', '${oneOf('friendly_name', 'brightness')}') }}`],
  [1, text`{% if ${condition} %}\n  Yes\n{% endif %}\n`],
  [1, oneOf('{{ user }}', 'In {{ config.type }}', "{{ config.entity | default('none given') }}", '{{ 1 / 4 }}')],
  [2, oneOf("{{ room | default('No room') }}", "{{ sizes | default([]) | join('+') }}", '{{ lamp | default(0) }}')],
  [2, text`{{ shout(states('${entityId}')) if shout is defined else 'quiet' }}`],
  // Only the server knows areas.
  [1, text`{{ area_name('${entityId}') or 'Nowhere' }} {{ states('${entityId}') }}`],
  [1, text`{{ uixForge.event.count | default(0) }} taps`],
);

/** It fails while the sensor has no number. */
export const fragile: Arbitrary<string> = text`{{ states('${oneOf('sensor.warmth', 'sensor.word')}') | float + 1 }} W`;

/** For a card that runs templates of its own. */
export const nested: Arbitrary<string> = fc.oneof(
  text`Now << states('${entityId}') >>`,
  text`<% if ${condition} %>Yes<% else %>No<% endif %>, {{ states('${entityId}') }}`,
  text`Of << states('{{ config.entity | default("light.desk") }}') >>`,
  text`{# uix-forge.ignore #}Own {{ states('${entityId}') }}`,
);

/** For a card in a forge in a forge. */
export const nestedTwice: Arbitrary<string> = fc.oneof(
  text`Inner << states('${entityId}') >>`,
  text`Innermost <<< states('${entityId}') >>>`,
  text`<<% if ${condition} %>>Yes<<% else %>>No<<% endif %>> {{ 1 + 1 }}`,
);

export const definitions: Keys = {
  billets: [
    35,
    mapOf({
      room: [100, oneOf('desk', 'hall')],
      lamp: [50, oneOf('light.{room}', 7, true)],
      sizes: [50, oneOf([1, 2], ['{room}', 'b'])],
    }),
  ],
  macros: [
    30,
    oneOf(
      { shout: { params: ['word'], template: '{{ word | upper }}!' } },
      { shout: { params: ['word', { name: 'end', default: "'?'" }], template: '{{ word }}{{ end }}' } },
      { shout: { params: ['word'], returns: true, template: '{%- do returns(word | length) -%}' } },
    ),
  ],
};
