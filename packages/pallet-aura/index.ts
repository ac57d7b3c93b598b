export { Aura } from "./assembly/aura";
