// For the report's scripts. They are joined into one, so each names what it takes from the others and what it offers.
const errors = (...rules) => Object.fromEntries(rules.map((rule) => [rule, "error"]));

export default [
  {
    languageOptions: {
      sourceType: "script",
      globals: { document: "readonly", window: "readonly", setInterval: "readonly", clearInterval: "readonly" },
    },
    rules: {
      ...errors("curly", "eqeqeq", "no-eval", "no-redeclare", "no-shadow", "no-undef", "no-unreachable"),
      ...errors("no-unused-vars", "no-var", "prefer-const"),
      "max-lines": ["error", 400],
      "max-lines-per-function": ["error", 70],
      // Users' text must stay text.
      "no-restricted-properties": ["error", ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property }))],
    },
  },
];
