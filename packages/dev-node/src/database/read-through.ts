// A script that reads every page of the database named by its argument. A missing page kills it.
import { open } from "lmdb";

const values = open({ path: process.argv[2] ?? "", encoding: "binary", readOnly: true });
for (const table of [values, values.openDB({ name: "records", encoding: "binary" })]) {
  // There is no table of records if the first start was cut off.
  table?.getRange().forEach(() => {});
}
