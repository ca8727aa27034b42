sections:
  - key: samples
    title: { en: Samples, ja: 見本 }
    description: A sample section.
    chapters: [{ key: first, title: First }]
flows:
  - { key: sample-flow, title: Sample flow, description: A sample flow., visibility: staff }
