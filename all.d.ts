import "./index.js";
import "./keys.js";
import "./values.js";
import "./tuple-map.js";
import "./generic.js";
import "./keep-keys.js";
