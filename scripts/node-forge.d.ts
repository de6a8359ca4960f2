// Only the test certificate uses it, and check-signature.ts brings that under the type check.
declare module "node-forge";
