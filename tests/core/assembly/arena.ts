// Given to asc as the runtime of the hosted harness.
import "@subsembly/core-support/assembly/memory/runtime";
