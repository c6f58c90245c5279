# A dashboard that only holds templates. The demo brings them in with `button_card_templates_from`.
button_card_templates:
  tile:
    section_mode: true
    show_state: true
    variables:
      tint: var(--demo-warm)
    styles:
      card: [padding: 14px, transition: background 0.3s]
      grid:
        - grid-template-areas: '"i" "n" "s"'
        - grid-template-rows: 1fr min-content min-content
        - height: 100%
      img_cell: [width: 32px, height: 32px, justify-self: start, align-self: start]
      icon: [width: 100%]
      name: [justify-self: start, font-size: 15px, font-weight: 500]
      state: [justify-self: start, font-size: 13px, color: var(--secondary-text-color)]
    state:
      - id: active
        value: 'on'
        styles:
          card: [background: '[[[ return variables.tint ]]]']
  action:
    section_mode: true
    layout: icon_name_state2nd
    show_state: true
    color: var(--primary-color)
    styles:
      card: [padding: 0 12px]
      grid: [grid-template-columns: 28px 1fr, column-gap: 12px]
      icon: [width: 26px]
      name: [justify-self: start, font-size: 14px, font-weight: 500]
      state: [justify-self: start, font-size: 12px, color: var(--secondary-text-color)]
views:
  - cards: []
