// Given to asc as the runtime of each harness.
import "@subsembly/core-kernel/assembly/memory/runtime";
