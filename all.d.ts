import "./index.js";
import "./generic.js";
