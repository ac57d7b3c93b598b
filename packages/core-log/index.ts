export { Log } from "./assembly/log";
