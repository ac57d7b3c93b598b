export { default } from "../../tools/vitest/core.js";
