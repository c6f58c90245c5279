name: An idea, or a better translation
description: Something that you would like to make and cannot, or words that read wrong in your language.
labels: [enhancement]
body:
  - type: textarea
    id: wish
    attributes:
      label: What would you like?
      description: For a translation, give the language, the words that you see, and better ones.
    validations:
      required: true
