# Each card of Home Assistant's own that its demo entities can fill.
- { type: alarm-panel, entity: alarm_control_panel.security, states: [arm_home, arm_away] }
- { type: alert, entity: binary_sensor.movement_backyard }
- { type: area, area: kitchen, display_type: compact }
- { type: button, entity: light.ceiling_lights, show_state: true }
- { type: calendar, entities: [calendar.calendar_1], initial_view: listWeek }
- { type: clock, title: Home }
- type: conditional
  conditions: [{ condition: state, entity: sun.sun, state_not: unavailable }]
  card: { type: tile, entity: lock.front_door }
- { type: distribution, title: Batteries, entities: [sensor.outside_temperature_battery, sensor.carbon_dioxide_battery] }
- type: entities
  title: Hall
  icon: mdi:home
  entities:
    - light.ceiling_lights
    - { entity: sensor.outside_temperature, secondary_info: entity-id }
    - { type: section, label: More }
    - cover.hall_window
    - lock.front_door
    - select.speed
    - climate.hvac
    - { type: weblink, url: /map, name: Map }
- { type: entity, entity: sensor.outside_temperature }
- { type: entity-filter, entities: [light.ceiling_lights, light.bed_light, light.kitchen_lights], state_filter: ['on'] }
- { type: gauge, entity: sensor.outside_humidity }
- { type: glance, title: Outside, entities: [sensor.outside_temperature, light.ceiling_lights, lock.front_door] }
- type: grid
  columns: 2
  square: false
  cards: [{ type: tile, entity: switch.ac }, { type: tile, entity: switch.decorative_lights }]
- type: heading
  heading: Kitchen
  icon: mdi:fridge
  badges: [{ type: entity, entity: sensor.outside_temperature }, { type: entity, entity: light.ceiling_lights }]
- { type: history-graph, title: History, entities: [sensor.outside_temperature, sensor.outside_humidity] }
- type: horizontal-stack
  cards: [{ type: button, entity: switch.ac }, { type: entity, entity: sensor.outside_humidity }]
- { type: humidifier, entity: humidifier.humidifier, features: [{ type: humidifier-toggle }] }
- { type: iframe, title: Page, url: /robots.txt, aspect_ratio: 20% }
- { type: light, entity: light.ceiling_lights }
- { type: logbook, title: Activity, target: { entity_id: [lock.kitchen_door] } }
- { type: map, title: Map, entities: [zone.home], aspect_ratio: '16:9' }
- { type: markdown, title: Note, content: "## Shopping\n\nBuy **milk** today.\n\n- Bread\n- Eggs" }
- { type: media-control, entity: media_player.walkman }
- { type: picture, image: /static/icons/favicon-192x192.png }
- type: picture-elements
  title: Plan
  image: /static/icons/favicon-192x192.png
  elements:
    - { type: state-icon, entity: light.ceiling_lights, style: { top: 20%, left: 20% } }
    - { type: state-label, entity: sensor.outside_temperature, style: { top: 20%, left: 70% } }
    - { type: state-badge, entity: sensor.outside_humidity, style: { top: 70%, left: 20% } }
    - { type: icon, icon: 'mdi:home', style: { top: 70%, left: 70% } }
- { type: picture-entity, entity: light.ceiling_lights, image: /static/icons/favicon-192x192.png }
- type: picture-glance
  title: Garden
  image: /static/icons/favicon-192x192.png
  entities: [light.ceiling_lights, binary_sensor.movement_backyard]
- { type: plant-status, entity: plant.fern }
- { type: sensor, entity: sensor.outside_temperature }
- { type: shortcut, label: Map, description: Where everyone is, tap_action: { action: navigate, navigation_path: /map } }
- { type: statistic, entity: sensor.outside_temperature, stat_type: mean, period: { calendar: { period: day } } }
- { type: statistics-graph, title: Statistics, entities: [sensor.outside_temperature] }
- type: thermostat
  entity: climate.hvac
  features: [{ type: climate-hvac-modes, hvac_modes: [heat, cool, 'off'] }]
- { type: tile, entity: light.ceiling_lights, features: [{ type: light-brightness }] }
- { type: tile, entity: cover.hall_window, vertical: true, features: [{ type: cover-open-close }] }
- { type: tile, entity: climate.hvac, features: [{ type: target-temperature }] }
- { type: todo-list, title: Shopping, entity: todo.shopping_list }
- { type: toggle-group, title: Lights, entities: [light.ceiling_lights, light.bed_light] }
- type: vertical-stack
  title: Stack
  cards: [{ type: tile, entity: fan.ceiling_fan }, { type: entities, entities: [sun.sun] }]
- { type: weather-forecast, entity: weather.demo_weather_south, forecast_type: daily }
- { type: date }
- { type: empty-state, title: Nothing here, content: Add a device., icon: 'mdi:home' }
- { type: home-summary, summary: light }
- { type: repairs }
- { type: updates }
- { type: discovered-devices }
