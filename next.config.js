/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  serverExternalPackages: ["@aws-sdk/lib-storage", "heic-decode", "yjs"],
  // Types are checked by `npm run typecheck`; checking them again would only slow the first start.
  typescript: { ignoreBuildErrors: true },
};

export default config;
