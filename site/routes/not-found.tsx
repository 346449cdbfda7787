export { DeadEnd as default } from "../dead-end";
