// Other pallets reach this one through the interfaces that it provides, so it exports nothing.
import "./assembly/balances";
import "./assembly/checks";
import "./assembly/frame-weights";
import "./assembly/frozen";
import "./assembly/genesis";
import "./assembly/holds";
import "./assembly/weights";
