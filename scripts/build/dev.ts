import "./generate";
import { reactRouter } from "./react-router";

reactRouter("dev", ...process.argv.slice(2));
