export { default } from "../../tools/vitest/pallet.js";
