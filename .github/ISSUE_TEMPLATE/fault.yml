name: Something does not work
description: A card, style, popup or editor does the wrong thing.
labels: [bug]
body:
  - type: textarea
    id: what
    attributes:
      label: What happens?
      description: Say what you did, what you saw and what you expected. A picture helps.
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: The doctor's report
      description: >-
        Add a card with `type: custom:bobbin-doctor` to the view that misbehaves, press **Copy report**, and paste it here.
        It names your versions of Bobbin, Home Assistant and the browser. Read it first, as everyone will see it.
        If that card does not appear, say so, and give those versions.
      render: text
    validations:
      required: true
  - type: textarea
    id: yaml
    attributes:
      label: The card's YAML
      description: The smallest that shows the fault, with the templates or theme keys that it uses. Take out codes and passwords.
      render: yaml
  - type: dropdown
    id: install
    attributes:
      label: How is Bobbin installed?
      options:
        - As a dashboard resource, by HACS or the Marketplace
        - As an integration, by HACS or the Marketplace
        - As a dashboard resource, by hand
        - As an integration, by hand
    validations:
      required: true
