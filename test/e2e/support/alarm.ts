// One dashboard that needs every part of Bobbin at once.
import type { HomeAssistantInstance } from '../../harness/ha/instance';

export const ALARM = 'alarm_control_panel.security';
export const [ARMED, DISARMED] = ['rgb(200, 0, 0)', 'rgb(0, 120, 0)'];

export const alarmTheme = {
  'uix-row': `:host { display: block; outline: 2px solid {{ '${DISARMED}' if is_state(config.entity, 'disarmed') else '${ARMED}' }}; }`,
};

const popup = {
  title: '[[[ return `Disarm ${entity.attributes.friendly_name}` ]]]',
  content: [{ name: 'code', selector: { keypad: { mask: '*' } } }],
  right_button: 'Disarm',
  right_button_action: {
    action: 'alarm_control_panel.alarm_disarm',
    data: { entity_id: '[[[ return entity.entity_id ]]]' },
  },
};

export const alarmDashboard = {
  button_card_templates: {
    guard: {
      name: '[[[ return entity.state === "disarmed" ? "At ease" : "On guard" ]]]',
      styles: { card: [{ height: '120px' }] },
      tap_action: { action: 'fire-dom-event', browser_mod: { service: 'browser_mod.popup', data: popup } },
    },
  },
  views: [
    {
      cards: [
        { type: 'custom:button-card', template: 'guard', entity: ALARM },
        { type: 'entities', entities: [ALARM] },
      ],
    },
  ],
};

export const arm = (ha: HomeAssistantInstance) =>
  ha.callService('alarm_control_panel.alarm_arm_home', { entity_id: ALARM, code: '1234' });
