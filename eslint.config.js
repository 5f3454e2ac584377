import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "fuzz", "test-results"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error" } },
  { files: ["static/**"], languageOptions: { globals: { ...globals.browser, wasm_bindgen: "readonly", MODULE_BYTES: "readonly", MODULES_OF: "readonly", compiledModules: "readonly" } } },
  { files: ["static/service-worker.js"], languageOptions: { sourceType: "script", globals: { ...globals.serviceworker, BUILD: "readonly" } } },
  { files: ["scripts/**", "*.js"], languageOptions: { globals: globals.node } },
  // These run in Node, and hand functions to the page.
  { files: ["tests/**", "scripts/benchmark/{arrival,browser}.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
