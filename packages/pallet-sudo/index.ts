// Sudo is used through its calls, so it exports nothing.
import "./assembly/frame-weights";
import "./assembly/sudo";
import "./assembly/weights";
