// Given to asc as the runtime of the hosted harness.
import "@subsembly/core-kernel/assembly/memory/runtime";
