# Added to the demo's configuration.yaml. Most entities come from Home Assistant's own `demo` integration.
person:
input_number:
  washer_progress: { name: Washer, min: 0, max: 100, step: 1, initial: 62, unit_of_measurement: '%' }
timer:
  tea: { name: Tea, duration: '00:03:00', icon: 'mdi:tea' }
script:
  ask_everyone:
    alias: Ask every screen
    sequence:
      - action: browser_mod.popup
        data:
          title: Bedtime?
          content: This question comes from a script on the server, which waits for the first answer.
          right_button: Lights off
          left_button: Not yet
          timeout: 20000
        response_variable: answer
      - if: '{{ answer.result == "right_button" }}'
        then:
          - action: light.turn_off
            target: { entity_id: all }
