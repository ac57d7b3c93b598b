// Other pallets reach this one through the interfaces that it provides, so it exports nothing.
import "./assembly/frame-weights";
import "./assembly/inherent";
import "./assembly/timestamp";
import "./assembly/weights";
