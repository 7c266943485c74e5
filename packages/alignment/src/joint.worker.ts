export { expectByAgreement } from "./joint/agreement.js";
