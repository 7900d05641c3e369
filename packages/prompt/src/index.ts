export { withPrompts } from "./with-prompts.js";
