/** Words that people search for and the docs do not use, each with the page and the anchor that answer it. */
export const EVERYDAY_WORDS: [words: string, page: string, anchor?: string][] = [
  ["i18n, translation, language, localization", "recipes", "translate-error-messages-i18n"],
  [
    "Conditional field, dependent field, required if, depends on",
    "recipes",
    "a-field-required-only-when-another-is-set",
  ],
  ["Passwords match, repeat password, cross-field", "recipes", "confirm-a-password"],
  ["Either field, one of two", "recipes", "at-least-one-of-two-fields"],
  ["Rename keys", "recipes", "convert-snake_case-keys-to-camelcase"],
  ["Required, mandatory, missing, null, undefined, fallback", "optional-and-defaults"],
  ["Custom error message, show errors, error handling", "errors"],
  ["Custom validation, custom validator", "refinements"],
  ["Unknown keys, extra keys, additional properties, strip, passthrough", "objects"],
  ["Convert, cast, string to number, coercion", "transforms"],
  ["Dictionary, dynamic keys, list", "arrays-and-records"],
  ["Phone number, regular expression, empty string", "strings"],
  ["Integer, decimal, timestamp", "numbers-and-dates"],
  ["Tree, self reference, circular, nested comments", "recursion"],
  ["File upload, branded type", "advanced"],
  ["Bundle size, tree shaking", "mini"],
  ["Speed, slow, fast", "performance"],
  ["OpenAPI, Swagger", "json-schema"],
  ["Serialize, deserialize, two-way", "codecs"],
  ["Upgrade, breaking changes, v3, v4", "migrating"],
  ["dotenv, process.env, config", "environment"],
  ["React Hook Form, resolver", "forms"],
  ["Next.js, OpenAI, AI, ORM, database", "integration-recipes"],
  ["Install, getting started", "basics"],
  ["CLI, terminal", "playground/command-line"],
];

/** Marks these entries in the index, so that ranking knows them. */
export const EVERYDAY_PREFIX = "Look here for: ";
