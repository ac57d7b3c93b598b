// A pallet with one of every part that a runtime can leave out. It is mounted many times.
import "./calls";
import "./extension";
import "./hooks";
import "./name";
