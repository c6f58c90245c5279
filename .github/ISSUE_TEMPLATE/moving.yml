name: It was different before I moved over
description: Your YAML looked or behaved differently with button-card, Browser Mod, UIX, card-mod or the keypad selector.
labels: [bug]
body:
  - type: input
    id: plugin
    attributes:
      label: Which plugin did you have, and which version?
    validations:
      required: true
  - type: textarea
    id: difference
    attributes:
      label: What differs?
      description: Pictures of before and after help. The manual's page "Moving over" lists what differs on purpose.
    validations:
      required: true
  - type: textarea
    id: yaml
    attributes:
      label: The card's YAML
      description: With the templates or theme keys that it uses. Take out codes and passwords.
      render: yaml
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: The doctor's report
      description: >-
        Add a card with `type: custom:bobbin-doctor` to that view, press **Copy report**, and paste it here.
        Read it first, as everyone will see it.
      render: text
    validations:
      required: true
