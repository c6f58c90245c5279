import { expect, test } from '../support/fixtures';
import { button, js, markCards, partOf } from './support';

const entity = 'light.bed_light';
const step = (name: string, level: number) => ({
  card: button(name, { template: js('variables.kind'), entity: js('entity.entity_id'), name, variables: { level } }),
});
const button_card_templates = {
  small: { show_icon: false, styles: { card: [{ 'background-color': 'rgb(9, 9, 9)' }] } },
  step: {
    template: 'small',
    tap_action: {
      action: 'call-service',
      service: 'light.turn_on',
      service_data: { entity_id: 'entity', brightness: js('variables.level') },
    },
    state: [
      {
        operator: 'template',
        value: js('entity.attributes.brightness === variables.level'),
        styles: { card: [{ 'background-color': 'rgb(0, 99, 0)' }] },
      },
    ],
  },
  dimmer: {
    variables: { kind: 'step' },
    custom_fields: { a: step('Med', 102), b: step('Full', 255) },
    styles: { grid: [{ 'grid-template-areas': '"i a b" "n a b"' }, { 'grid-template-columns': '1fr 1fr 1fr' }] },
  },
};

test('a preset made of templates and nested cards lights up when its brightness is set @smoke', async ({
  ha,
  open,
  page,
  warnings,
}) => {
  await ha.callService('light.turn_on', { entity_id: entity, brightness: 255 });
  await markCards(page);
  await open({ button_card_templates, views: [{ cards: [button('dimmer', { template: 'dimmer', entity })] }] });
  await expect(partOf(page, 'Full')).toHaveCSS('background-color', 'rgb(0, 99, 0)');
  await partOf(page, 'Med').click();
  await expect(partOf(page, 'Med')).toHaveCSS('background-color', 'rgb(0, 99, 0)');
  await expect(partOf(page, 'Full')).toHaveCSS('background-color', 'rgb(9, 9, 9)');
  expect(await ha.getState(entity)).toMatchObject({ state: 'on', attributes: { brightness: 102 } });
  expect(warnings).toEqual([]);
});
