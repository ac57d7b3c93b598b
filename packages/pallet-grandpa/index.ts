// Other pallets reach this one through the interfaces that it provides, so it exports nothing.
import "./assembly/frame-weights";
import "./assembly/grandpa";
import "./assembly/schedule";
import "./assembly/weights";
