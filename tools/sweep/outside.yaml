# Other authors' cards. Those whose file is not given with --with are left out.
- { type: 'custom:mushroom-light-card', entity: light.ceiling_lights, show_brightness_control: true }
- { type: 'custom:mushroom-entity-card', entity: sensor.outside_temperature }
- { type: 'custom:mushroom-cover-card', entity: cover.hall_window, show_buttons_control: true }
- { type: 'custom:mushroom-climate-card', entity: climate.hvac, show_temperature_control: true }
- { type: 'custom:mushroom-title-card', title: Kitchen, subtitle: Downstairs }
- type: custom:mushroom-chips-card
  chips: [{ type: entity, entity: sensor.outside_temperature }, { type: light, entity: light.ceiling_lights }]
- { type: 'custom:bubble-card', card_type: button, button_type: switch, entity: light.ceiling_lights, show_state: true }
- { type: 'custom:bubble-card', card_type: button, button_type: slider, entity: light.kitchen_lights }
- { type: 'custom:bubble-card', card_type: cover, entity: cover.hall_window }
- { type: 'custom:bubble-card', card_type: separator, name: Kitchen, icon: 'mdi:fridge' }
- { type: 'custom:mini-graph-card', entities: [sensor.outside_temperature] }
- { type: 'custom:apexcharts-card', header: { show: true, title: Outside, show_states: true }, series: [{ entity: sensor.outside_temperature }] }
- { type: 'custom:light-entity-card', entity: light.ceiling_lights }
- type: custom:vertical-stack-in-card
  cards: [{ type: tile, entity: switch.ac }, { type: entities, entities: [sun.sun] }]
- { type: 'custom:auto-entities', card: { type: entities, title: Locks }, filter: { include: [{ entity_id: lock.front_door }, { entity_id: lock.kitchen_door }] } }
- type: custom:layout-card
  layout_type: custom:vertical-layout
  cards: [{ type: tile, entity: switch.ac }, { type: entity, entity: sensor.outside_humidity }]
- { type: 'custom:swipe-card', cards: [{ type: tile, entity: switch.ac }, { type: tile, entity: lock.front_door }] }
- { type: 'custom:state-switch', entity: user, default: all, states: { all: { type: tile, entity: switch.ac } } }
- { type: 'custom:hui-element', card_type: tile, entity: switch.ac }
- { type: 'custom:decluttering-card', template: lamp, variables: [{ entity: light.ceiling_lights }] }
- type: entities
  entities: [{ type: 'custom:fold-entity-row', open: true, head: light.ceiling_lights, entities: [sun.sun] }]
- { type: 'custom:button-card', entity: light.ceiling_lights, show_state: true, label: Hall, show_label: true }
