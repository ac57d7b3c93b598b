// A notice board that tidies itself. A pallet in a folder is whatever its index.ts imports.
import "./expiry";
import "./migrations";
import "./notices";
