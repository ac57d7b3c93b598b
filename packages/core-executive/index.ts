// The executive exports nothing to pallets. Its runtime APIs reach a node through the builder.
import "./assembly/apis/blocks";
import "./assembly/apis/metadata";
import "./assembly/apis/views";
import "./assembly/apis/session-keys";
import "./assembly/apis/genesis";
