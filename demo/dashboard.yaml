button_card_templates_from: [bobbin-templates]
button_card_templates:
  preset:
    variables: { percent: 50 }
    name: '[[[ return `${variables.percent}%` ]]]'
    show_icon: false
    tap_action:
      action: perform-action
      perform_action: light.turn_on
      data: { entity_id: entity, brightness_pct: '[[[ return variables.percent ]]]' }
    styles:
      card: [height: 36px, font-size: 13px, border-radius: 12px, box-shadow: none, background: var(--primary-background-color)]
    state:
      - operator: template
        value: '[[[ return Math.round(entity.attributes.brightness / 2.55) === variables.percent ]]]'
        styles:
          card: [background: var(--primary-color), color: var(--card-background-color)]

uix_foundries:
  lamp:
    forge:
      mold: card
      sparks:
        - { type: tooltip, placement: bottom, content: "{{ config.entity }} is {{ states(config.entity) }}" }
    element:
      type: tile
      entity: '{{ config.entity }}'
      icon: "{{ 'mdi:lightbulb-on' if is_state(config.entity, 'on') else 'mdi:sleep' }}"

views:
  - title: Home
    path: home
    type: sections
    max_columns: 3
    sections:
      - type: grid
        cards:
          - { type: heading, heading: Buttons, icon: 'mdi:gesture-tap-button' }
          - { type: 'custom:button-card', template: tile, entity: light.kitchen_lights, name: Kitchen, icon: 'mdi:ceiling-light' }
          - type: custom:button-card
            template: tile
            entity: fan.living_room_fan
            name: Fan
            variables: { tint: var(--demo-cool) }
            state: [{ id: active, rotate: true }]
          - type: custom:button-card
            template: tile
            entity: light.ceiling_lights
            name: Drag to dim
            slider: true
            state_display: "{{ (state_attr(config.entity, 'brightness') | float(0) / 2.55) | round }}%"
          - type: custom:button-card
            template: tile
            entity: lock.front_door
            name: Front door
            lock: { enabled: true }
            tap_action: { action: toggle }
          - type: custom:button-card
            template: action
            entity: light.bed_light
            name: Bedside
            grid_options: { columns: 12, rows: 2 }
            styles:
              card: [padding: 12px]
              grid: [grid-template-areas: '"i n" "i s" "presets presets"', grid-template-rows: auto auto auto]
              custom_fields:
                presets: [margin-top: 12px]
            tap_action: { action: none }
            custom_fields:
              presets:
                card:
                  type: horizontal-stack
                  cards:
                    - { type: 'custom:button-card', template: preset, entity: light.bed_light, variables: { percent: 20 } }
                    - { type: 'custom:button-card', template: preset, entity: light.bed_light, variables: { percent: 60 } }
                    - { type: 'custom:button-card', template: preset, entity: light.bed_light, variables: { percent: 100 } }
          - type: custom:button-card
            template: action
            entity: timer.tea
            grid_options: { rows: 1 }
            tap_action: { action: perform-action, perform_action: timer.start, data: { entity_id: entity } }
          - type: custom:button-card
            template: action
            entity: sensor.outside_temperature
            name: Outside
            state_display: '[[[ return `${helpers.localize(entity)}, ${entity.state > 15 ? "mild" : "chilly"}` ]]]'
            grid_options: { rows: 1 }

      - type: grid
        cards:
          - { type: heading, heading: Popups and keypad, icon: 'mdi:dock-window' }
          - type: custom:button-card
            template: tile
            entity: alarm_control_panel.security
            name: Alarm (code 1234)
            grid_options: { columns: 12, rows: 2 }
            tap_action:
              action: fire-dom-event
              browser_mod:
                service: browser_mod.popup
                data:
                  title: "[[[ return entity.state === 'disarmed' ? 'Arm the alarm' : 'Disarm the alarm' ]]]"
                  content:
                    - { name: code, label: Code, selector: { keypad: { mask: '•' } } }
                  left_button: Cancel
                  right_button: Confirm
                  right_button_appearance: accent
                  right_button_action:
                    action: "[[[ return `alarm_control_panel.alarm_${entity.state === 'disarmed' ? 'arm_home' : 'disarm'}` ]]]"
                    data: { entity_id: alarm_control_panel.security }
          - type: custom:button-card
            template: action
            entity: climate.hvac
            name: Climate
            state_display: A popup card
            grid_options: { rows: 1 }
          - type: custom:popup-card
            entity: climate.hvac
            title: Climate
            adaptive: true
            card: { type: thermostat, entity: climate.hvac }
          - type: custom:button-card
            template: action
            icon: mdi:doorbell
            name: Doorbell
            state_display: Closes by itself
            grid_options: { rows: 1 }
            tap_action:
              action: fire-dom-event
              browser_mod:
                service: browser_mod.popup
                data:
                  title: Someone is at the door
                  timeout: 8000
                  content: { type: picture-entity, entity: camera.demo_camera, show_state: false, show_name: false }
                  right_button: Unlock
                  right_button_action: { action: lock.unlock, data: { entity_id: lock.front_door } }
          - type: custom:button-card
            template: action
            icon: mdi:chat-question-outline
            name: Bedtime?
            state_display: Asks every screen
            grid_options: { rows: 1 }
            tap_action: { action: perform-action, perform_action: script.turn_on, target: { entity_id: script.ask_everyone } }
          - type: custom:button-card
            template: action
            icon: mdi:theme-light-dark
            name: Light or dark
            state_display: A sequence
            grid_options: { rows: 1 }
            tap_action:
              action: fire-dom-event
              browser_mod:
                service: browser_mod.sequence
                data:
                  sequence:
                    - { service: browser_mod.set_theme, data: { dark: "[[[ return hass.themes.darkMode ? 'light' : 'dark' ]]]" } }
                    - { service: browser_mod.notification, data: { message: The theme has changed. } }
          - { type: heading, heading: Doctor, icon: 'mdi:stethoscope' }
          - type: custom:bobbin-doctor

      - type: grid
        cards:
          - { type: heading, heading: Styles, icon: 'mdi:brush' }
          - type: entities
            entities:
              - { entity: light.kitchen_lights, name: Kitchen }
              - { entity: light.bed_light, name: Bedside }
              - { entity: switch.decorative_lights, name: Garden }
              - { entity: switch.ac, name: Air conditioner }
          - type: tile
            entity: input_number.washer_progress
            icon: mdi:washing-machine
            features: [{ type: numeric-input, style: slider }]
            grid_options: { columns: 12 }
            uix:
              style: |
                {% set done = states(config.entity) | int(0) %}
                ha-card {
                  background: linear-gradient(90deg, var(--demo-cool) {{ done }}%, var(--card-background-color) {{ done }}%);
                }
          - type: markdown
            content: |
              ### Styled from the first frame
              The rows above take their colour from a Jinja style in the theme. This card has a class, and a path into its shadow DOM.
            uix:
              class: highlight
              style:
                ha-markdown $: |
                  h3 { color: var(--primary-color); }

      - type: grid
        cards:
          - { type: heading, heading: Forge, icon: 'mdi:anvil' }
          - type: custom:uix-forge
            forge:
              mold: card
              billets: { lamps: [light.kitchen_lights, light.bed_light, light.ceiling_lights] }
              uix: { style: ':host { --uix-button-label-text-wrap: nowrap; --uix-button-margin: 0 }' }
              sparks:
                - type: button
                  after: hui-tile-card $ ha-tile-info
                  label: All off
                  appearance: filled
                  size: s
                  tap_action: { action: perform-action, perform_action: light.turn_off, target: { entity_id: '{{ lamps }}' } }
            element:
              type: tile
              entity: light.ceiling_lights
              name: "{{ lamps | select('is_state', 'on') | list | count }} of {{ lamps | count }} lamps are on"
              color: "{{ 'amber' if is_state('light.bed_light', 'on') else 'indigo' }}"
              hide_state: true
            grid_options: { columns: 12 }
          - { type: 'custom:uix-forge', foundry: lamp, entity: light.bed_light }
          - type: custom:uix-forge
            foundry: lamp
            entity: light.office_rgbw_lights
            forge:
              sparks:
                - { type: lock, for: hui-tile-card $ ha-card, locks: [{ code: 1234, admins: true }], icon_position: { top: 16, left: calc(100% - 32px) } }
            element: { name: Code 1234 }

  # The templates of the starter looks are copied in as the demo starts.
  - title: Looks
    path: looks
    type: sections
    max_columns: 3
    sections:
      - type: grid
        cards:
          - { type: heading, heading: Rooms and lights, icon: 'mdi:sofa' }
          - type: custom:button-card
            template: look_room
            entity: light.living_room_rgbww_lights
            name: Living room
            variables: { temperature: sensor.outside_temperature, first_device: fan.living_room_fan, second_device: switch.decorative_lights }
          - { type: 'custom:button-card', template: look_room, entity: light.bed_light, name: Bedroom, icon: 'mdi:bed', variables: { first_device: cover.hall_window } }
          - { type: 'custom:button-card', template: look_light, entity: light.ceiling_lights, grid_options: { rows: 1 } }
          - { type: 'custom:button-card', template: look_light, entity: light.office_rgbw_lights, name: Office, grid_options: { rows: 1 } }
          - { type: 'custom:button-card', template: look_switch, entity: switch.decorative_lights, name: Garden, grid_options: { rows: 1 } }
          - { type: 'custom:button-card', template: look_switch, entity: fan.ceiling_fan, grid_options: { rows: 1 } }
      - type: grid
        cards:
          - { type: heading, heading: Climate, icon: 'mdi:thermometer' }
          - { type: 'custom:button-card', template: look_thermostat, entity: climate.heatpump, name: Heat pump }
          - { type: 'custom:button-card', template: look_cover, entity: cover.living_room_window, name: Blind }
          - { type: 'custom:button-card', template: look_sensor, entity: sensor.outside_temperature }
          - { type: 'custom:button-card', template: look_sensor, entity: sensor.outside_humidity }
      - type: grid
        cards:
          - { type: heading, heading: At home, icon: 'mdi:home' }
          - { type: 'custom:button-card', template: look_chip, entity: lock.front_door, section_mode: true, grid_options: { columns: 4, rows: auto } }
          - { type: 'custom:button-card', template: look_chip, entity: sensor.outside_temperature, section_mode: true, grid_options: { columns: 4, rows: auto } }
          - { type: 'custom:button-card', template: look_chip, entity: light.ceiling_lights, section_mode: true, grid_options: { columns: 4, rows: auto } }
          - { type: 'custom:button-card', template: look_media, entity: media_player.walkman, grid_options: { columns: 12 } }
          - { type: 'custom:button-card', template: look_scene, entity: button.push, name: Doorbell, icon: 'mdi:doorbell' }
          - { type: 'custom:button-card', template: look_person, entity: device_tracker.demo_home_boy, name: Robin, grid_options: { rows: 1 } }
