import type { MetadataRoute } from "next";

export default function manifest(): MetadataRoute.Manifest {
  return {
    name: "Prumo",
    start_url: "/field",
    scope: "/",
    display: "standalone",
    theme_color: "#1c5cc7",
    background_color: "#f5f6f9",
    icons: [192, 512].map((size) => ({ src: `/icon-${size}.png`, sizes: `${size}x${size}`, type: "image/png" })),
  };
}
