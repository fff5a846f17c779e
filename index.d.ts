import "./es2017-object.js";
import "./es2019-object.js";

export type { CompleteList, Entries, FromEntries, GenericList, MappedList, MappedObject } from "./types.js";
