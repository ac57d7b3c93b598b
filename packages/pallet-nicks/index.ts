// Nicks is used through its calls, so it exports nothing.
import "./assembly/nicks";
