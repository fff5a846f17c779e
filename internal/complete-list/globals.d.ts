// The built-ins that would mistype a list, since it is an interface. Each entry point that makes lists loads this.
import "./freeze.js";
import "./promise-overloads.js";
