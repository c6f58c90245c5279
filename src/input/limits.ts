/** Far above real use: each is there so that a mistake gets a quick refusal and never freezes the page. */
export const LIMITS = {
  templateChain: 50,
  cardNesting: 20,
  configDepth: 100,
  yamlBytes: 2_000_000,
  yamlNodes: 100_000,
  sequenceDepth: 25,
  /** Past these two, a Jinja template goes to the server, which gets a few seconds for it. */
  jinjaSteps: 100_000,
  jinjaOutput: 262_144,
  jinjaServerSeconds: 3,
} as const;
